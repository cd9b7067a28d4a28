using Flusion.IO.Output;

namespace Flusion.IO.Runs;

/// <summary>One of the files that a run leaves.</summary>
/// <param name="Name">Its path below the run's folder.</param>
/// <param name="Write">Writes its content.</param>
internal sealed record ResultFile(string Name, Action<Stream> Write)
{
    public static ResultFile Csv(string name, ResultTable rows) =>
        new(name, AtomicFile.AsText(writer => TableWriter.WriteCsv(writer, rows)));

    public static ResultFile Text(string name, string text) =>
        new(name, AtomicFile.AsText(writer => writer.Write(text)));
}

/// <summary>
/// The folder of a table's results. It holds at most one forecast and one backtest, and each is replaced as a set. Their
/// records tell which files Flusion wrote, and no others are removed.
/// </summary>
/// <param name="root">The folder.</param>
/// <param name="input">The user's file or folder, which is never written over; null if the table was in memory.</param>
/// <param name="log">Where it is told that a file takes another name, or is left from an earlier run.</param>
internal sealed class ResultFolder(string root, string? input, IRunLog log) : IDisposable
{
    public const string ForecastPiece = "table/forecast";
    public const string BacktestPiece = "table/backtest";
    public const string Report = "report.html";
    public const string Forecast = "forecast.csv";

    /// <summary>Release 0.2.0 wrote these without a record, so a file of such a name is taken to be Flusion's.</summary>
    private static readonly string[] Unrecorded = [Forecast, "quantiles.csv", "backtest.csv", "scores.csv", Report];

    private readonly RunFolder folder = new(root);

    /// <summary>Replaces the folder's forecast, and returns the paths of the files for the user.</summary>
    /// <param name="record">How the files were made.</param>
    /// <param name="files">The files. Those below <c>runs/</c> are Flusion's own.</param>
    /// <param name="cancellation">Leaves the earlier forecast whole.</param>
    public IReadOnlyList<string> ReplaceForecast(
        RunRecord record,
        IReadOnlyList<ResultFile> files,
        CancellationToken cancellation
    )
    {
        var backtest = folder.RecordOf(BacktestPiece);
        var reports = OutputsOf(backtest).Where(name => name.EndsWith(Report, StringComparison.Ordinal)).ToList();
        var isSameTable = backtest?.Inputs.SequenceEqual(record.Inputs) == true;
        var earlier = folder.RecordOf(ForecastPiece)?.Outputs.Select(output => output?.Path).OfType<string>() ?? [];
        var paths = Replace(ForecastPiece, record, files, isSameTable ? [] : reports, cancellation);

        // What is left has no record, or the user has changed it.
        var mayBeLeft = earlier.Append(Report).Except(reports).Where(name => !IsOwn(name));
        foreach (var path in mayBeLeft.Select(name => Path.Combine(root, name)).Except(paths).Where(File.Exists))
        {
            log.Warn(new Message("earlier-file", ("path", path)));
        }

        return paths;
    }

    /// <summary>The same for its backtest, whose report never takes the place of a forecast's.</summary>
    public IReadOnlyList<string> ReplaceBacktest(
        RunRecord record,
        IReadOnlyList<ResultFile> files,
        CancellationToken cancellation
    )
    {
        const string OtherName = $"backtest-{Report}";
        var isOwnReport = OutputsOf(folder.RecordOf(BacktestPiece)).Contains(Report);
        var isTaken =
            File.Exists(Path.Combine(root, Report)) && File.Exists(Path.Combine(root, Forecast)) && !isOwnReport;
        if (isTaken && files.Any(file => file.Name == Report))
        {
            log.Note(new Message("report-renamed", ("taken", Path.Combine(root, Report)), ("name", OtherName)));
            files = [.. files.Select(file => file.Name == Report ? file with { Name = OtherName } : file)];
        }

        return Replace(BacktestPiece, record, files, [], cancellation);
    }

    public void Dispose() => folder.Dispose();

    private static bool IsOwn(string name) => name.StartsWith($"{RunFolder.RecordsFolder}/", StringComparison.Ordinal);

    private List<string> Replace(
        string piece,
        RunRecord record,
        IReadOnlyList<ResultFile> files,
        IEnumerable<string> alsoOutdated,
        CancellationToken cancellation
    )
    {
        var earlier = folder.RecordOf(piece);
        var named = files.Select(file => file with { Name = FreeName(file.Name, earlier) }).ToList();
        if (named.Select(file => Path.Combine(root, file.Name)).Append(root).Any(IsInput))
        {
            throw new InputException(new Message("would-replace-input", ("path", input), ("out", new Setting("out"))));
        }

        using var set = new FileSet();
        var outputs = new List<InputFile>();
        foreach (var file in named)
        {
            cancellation.ThrowIfCancellationRequested();
            outputs.Add(new InputFile(file.Name, Checksum.OfFile(set.Add(folder.PathTo(file.Name), file.Write))));
        }

        var outdated = OutputsOf(earlier).Union(alsoOutdated).Except(named.Select(file => file.Name));
        foreach (var path in outdated.Where(name => !IsOwn(name)).Select(folder.PathTo).Where(path => !IsInput(path)))
        {
            set.Remove(path);
        }

        folder.AddRecord(set, piece, record with { Outputs = outputs });
        cancellation.ThrowIfCancellationRequested();
        set.Commit();
        return [.. named.Where(file => !IsOwn(file.Name)).Select(file => Path.Combine(root, file.Name))];
    }

    private bool IsInput(string path) => input is not null && RealPath.AreSame(path, input);

    /// <summary>The files of a record that are still as Flusion wrote them.</summary>
    private List<string> OutputsOf(RunRecord? record) =>
        [.. record?.Outputs.Where(folder.IsUnchanged).Select(output => output.Path) ?? []];

    /// <summary>The name itself, unless a file of the user's has it.</summary>
    private string FreeName(string name, RunRecord? earlier)
    {
        var path = Path.Combine(root, name);
        var isRecorded = earlier?.Outputs.Any(output => output?.Path == name) == true;
        if (IsOwn(name) || Unrecorded.Contains(name) || isRecorded || !File.Exists(path))
        {
            return name;
        }

        var other = FreeName($"flusion-{name}", earlier);
        log.Warn(new Message("name-taken", ("path", path), ("name", other)));
        return other;
    }
}
