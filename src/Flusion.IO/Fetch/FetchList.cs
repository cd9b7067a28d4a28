using System.ComponentModel;
using System.Text.RegularExpressions;

namespace Flusion.IO.Fetch;

/// <summary>Tables from before a hub's own data, whose addresses and checksums are built in.</summary>
internal enum PinnedHistory
{
    None,
    Nhsn,
}

/// <summary>The section <c>fetch:</c>, which lists the files to take from a hubverse hub on GitHub.</summary>
internal sealed partial record FetchList : ICheckedOptions
{
    [Description("The hub's repository on GitHub, as owner/name. Its hub-config folder is always fetched.")]
    public required string Repository { get; init; }

    [Description("The branch that has the hub's current files.")]
    public string Branch { get; init; } = "main";

    [Description(
        "Paths of the target data, which the hub replaces each week. A forecast needs the first that the hub has."
    )]
    public IReadOnlyList<string> Data { get; init; } = [];

    [Description("Paths of further files, such as the table of places. One that the hub lacks is passed over.")]
    public IReadOnlyList<string> OtherFiles { get; init; } = [];

    [Description("Target data that the hub publishes as a new file each week.")]
    public SnapshotList? Snapshots { get; init; }

    [Description("Earlier years from elsewhere: nhsn is CDC's table of admissions from 2020 to November 2024.")]
    public PinnedHistory History { get; init; }

    public IEnumerable<OptionProblem> Check()
    {
        if (!IsPlainPath(Repository) || Repository.Count(letter => letter == '/') != 1)
        {
            yield return new(
                nameof(Repository),
                $"\"{Repository}\" is not the name of a repository.",
                "Give its owner and name, such as CDCgov/rsv-forecast-hub."
            );
        }

        if (!IsPlainPath(Branch))
        {
            yield return new(nameof(Branch), $"\"{Branch}\" is not the name of a branch.", "Give one such as main.");
        }

        if (Data.Count == 0 && Snapshots is null)
        {
            yield return new(
                nameof(Data),
                "no target data are listed.",
                "List them under \"data\", as in [target-data/time-series.csv], or under \"snapshots\"."
            );
        }

        foreach (var problem in PathProblems(nameof(Data), Data).Concat(PathProblems(nameof(OtherFiles), OtherFiles)))
        {
            yield return problem;
        }
    }

    /// <summary>A path is used both in an address and below the data folder, and must not lead out of either.</summary>
    internal static IEnumerable<OptionProblem> PathProblems(string property, IEnumerable<string> paths)
    {
        foreach (var path in paths.Where(path => !IsPlainPath(path)))
        {
            yield return new(
                property,
                $"\"{path}\" is not a path within a repository.",
                "Give one such as target-data/time-series.csv, with forward slashes and no name that starts with a dot."
            );
        }
    }

    private static bool IsPlainPath(string path) => path.Split('/').All(PlainName().IsMatch);

    [GeneratedRegex(@"^[\w+-][\w+.=, -]*\z", RegexOptions.CultureInvariant)]
    private static partial Regex PlainName();
}
