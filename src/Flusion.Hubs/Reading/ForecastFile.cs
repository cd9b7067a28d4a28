using System.Text.RegularExpressions;

namespace Flusion.Hubs;

/// <summary>A file of forecasts, and what its place and name say about it.</summary>
/// <param name="Path">The file.</param>
/// <param name="ModelId">Its model, unless a column names it.</param>
/// <param name="IsInModelFolder">Whether it is a submission in a hub, and so holds one round of one model.</param>
internal sealed partial record ForecastFile(string Path, string ModelId, bool IsInModelFolder)
{
    private static readonly string[] Extensions =
    [
        ".csv",
        ".parquet",
        ".arrow",
        ".feather",
        ".tsv",
        ".xlsx",
        ".csv.gz",
    ];

    /// <summary>A file on its own, whose model is in its name or else in that of its folder.</summary>
    public static ForecastFile Loose(string path)
    {
        var stem = StemOf(path);
        var folder = System.IO.Path.GetFileName(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)));
        var model = RoundAndModel().Match(stem) is { Success: true } match ? match.Groups["model"].Value.Trim() : stem;
        return new ForecastFile(path, model.Length > 0 ? model : folder ?? stem, IsInModelFolder: false);
    }

    public static bool HasKnownExtension(string path) =>
        Array.Exists(Extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    public static bool IsNamedAfterRound(string path) => RoundAndModel().IsMatch(StemOf(path));

    /// <summary>The date that starts the name, if one does.</summary>
    public static DateOnly? DateInName(string path) =>
        System.IO.Path.GetFileName(path) is { Length: >= 10 } name && PlainText.TryDate(name[..10], out var date)
            ? date
            : null;

    private static string StemOf(string path) => Suffix().Replace(System.IO.Path.GetFileName(path), "");

    // 2024-01-06-team-model, 2023_46, EW02-2017-model and EW02_model_2016-01-25.
    [GeneratedRegex(
        """
            ^( [0-9]{4}-[0-9]{2}-[0-9]{2} \s? (-(?<model>.*))?
             | [0-9]{4}_[0-9]{1,2}
             | EW[0-9]{1,2}[-_] ([0-9]{4}[-_])? (?<model>.*?) ([-_][0-9]{4}-[0-9]{2}-[0-9]{2})? )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex RoundAndModel();

    [GeneratedRegex(@"(\.(snappy|gzip|gz|brotli|zstd|lz4|lzo|bz2))?\.[A-Za-z]+(\.gz)?$")]
    private static partial Regex Suffix();
}
