using Flusion.IO.Surveillance;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>The files that a truth's path stands for, and what kind of table they hold.</summary>
internal sealed class TruthFiles
{
    // A folder may start with a table of places or a manifest.
    private const int FilesProbed = 5;

    private const string Forms =
        "Give target data (date, location, value), a time series (observation) or an oracle output (oracle_value).";

    private static readonly string[] TruthFolders = ["target-data", "sorveglianza", "data-truth"];
    private static readonly EnumerationOptions Below = new() { RecurseSubdirectories = true, MaxRecursionDepth = 4 };

    private readonly string path;
    private readonly List<TableHeader> headers = [];

    /// <param name="path">A file, a folder of releases, or a hub that has such a folder.</param>
    /// <param name="text">What settles ambiguous cells.</param>
    public TruthFiles(string path, TextOptions text)
    {
        this.path = TruthFolders.Select(name => Path.Combine(path, name)).FirstOrDefault(Directory.Exists) ?? path;
        var isFolder = Directory.Exists(this.path);
        Root = isFolder ? path : Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;
        Paths = isFolder ? FilesIn(this.path) : [path];
        foreach (var file in Paths.Take(FilesProbed).TakeWhile(_ => !headers.Exists(IsKnown)))
        {
            headers = HeadersIn(file, text);
        }
    }

    /// <summary>The folder that was given, or that holds the file that was.</summary>
    public string Root { get; }

    public IReadOnlyList<string> Paths { get; }

    /// <summary>Whether they are an oracle output or a bin challenge's list.</summary>
    public bool AreAnswers => headers.Exists(AnswerTables.Matches);

    /// <summary>Their layout as observations. In an archive of several tables, a publisher's own counts.</summary>
    public ISourceLayout? Layout =>
        headers.Select(UndescribedFiles.LayoutOf).OfType<ISourceLayout>().MinBy(layout => layout is PlainLayout);

    public static InputException NoObservations(string path, IEnumerable<string> columns) =>
        new(new SourceLine(path), $"it holds no observations; its columns are {Wording.List(columns)}.", Forms);

    public static InputException AreForecasts(string path) =>
        new(new SourceLine(path), "these are forecasts, not observations.", Forms);

    /// <exception cref="InputException">They are forecasts.</exception>
    public void RefuseForecasts()
    {
        if (headers.Find(header => header.Has("output_type")) is { } forecasts)
        {
            throw AreForecasts(forecasts.Where.File);
        }
    }

    /// <summary>The error for files of no known kind.</summary>
    public InputException Unrecognised() =>
        Paths.Count == 1 && headers.Count > 0 && headers[0].Names.Count > 0
            ? NoObservations(Paths[0], headers[0].Names)
            : new InputException(new SourceLine(path), "nothing in it holds observations.", Forms);

    private static bool IsKnown(TableHeader header) =>
        AnswerTables.Matches(header) || UndescribedFiles.LayoutOf(header) is not null;

    private static List<TableHeader> HeadersIn(string file, TextOptions text)
    {
        if (ForecastTable.IsBinary(file))
        {
            var columns = ForecastTable.Read(file).WithPartitions().Columns;
            return [new TableHeader([.. columns.Select(column => column.Name)], new SourceLine(file))];
        }

        using var bytes = FileBytes.Read(file);
        var tables = TableText.In(file, bytes.Content, text).Select(table => HivePartitions.AddTo(table, file, text));
        return [.. tables.Select(table => TableStart.Find(table, IsKnown).Header)];
    }

    private static List<string> FilesIn(string folder)
    {
        var files = Directory
            .EnumerateFiles(folder, "*", Below)
            .Where(ForecastFile.HasKnownExtension)
            .Where(file => !FolderPlaces.HasUsualName(file))
            .Order(StringComparer.Ordinal)
            .ToList();

        // Where a hub has both, the oracle output holds all that the time series does, and the categories too.
        var oracle = files.FindAll(file =>
            Path.GetRelativePath(folder, file).StartsWith("oracle-output", StringComparison.Ordinal)
        );
        return oracle.Count > 0 ? oracle : files;
    }
}
