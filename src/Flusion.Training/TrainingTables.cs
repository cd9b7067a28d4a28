using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Models.Pretrained;

namespace Flusion.Training;

/// <summary>Reads a folder of tables to learn from, each as <c>flusion forecast TABLE</c> would read it.</summary>
internal static class TrainingTables
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".xlsx", ".parquet"];

    /// <param name="folder">The folder. Those inside it are not looked at.</param>
    /// <param name="through">The last day to learn from; all of them if null.</param>
    /// <param name="text">What settles ambiguous cells.</param>
    /// <param name="log">Is told what each table holds.</param>
    public static List<RealSource> Read(string folder, DateOnly? through, TextOptions text, IRunLog log)
    {
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder) : [];
        var sources = new List<RealSource>();
        foreach (var file in files.Where(IsTable).Order(StringComparer.Ordinal))
        {
            var name = Path.GetFileName(file);
            var signal = SignalOf(InOwnPeriod(file, text), through ?? DateOnly.MaxValue);
            if (!signal.Series.Values.Any(series => series.Observed().Count(value => value.Value > 0) > 1))
            {
                log.Warn($"{name} has no series with two values above zero to learn from, so it is passed over.");
                continue;
            }

            var panel = SeriesPanel.Of(signal);
            sources.Add(new RealSource(panel));
            log.Note(
                $"{name}: {panel.Series.Count} series by the {panel.Step.Period.Noun()}, "
                    + $"{panel.Start.Iso()} to {panel.DateAt(panel.Length - 1).Iso()}."
            );
        }

        if (sources.Count == 0)
        {
            throw new InputException(
                new SourceLine(folder),
                Directory.Exists(folder) ? "this folder has no table to learn from." : "this is not a folder.",
                $"Give a folder of {Wording.List(Extensions)} files with dates and values, and check --through."
            );
        }

        return sources;
    }

    private static bool IsTable(string file) =>
        Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    /// <summary>The reader sums days into weeks unless it is asked for days, which a table of weeks cannot give.</summary>
    private static UserTable InOwnPeriod(string file, TextOptions text)
    {
        try
        {
            return new UserTableReader(new TableShape { Period = Period.Day }, text).Read(file);
        }
        catch (InputException)
        {
            return new UserTableReader(new TableShape(), text).Read(file);
        }
    }

    private static Signal SignalOf(UserTable table, DateOnly through)
    {
        TimeStep step = table.Timeline.Period;
        var ends = table.Timeline.Ends;
        var start = step.Add(ends[^1], 1 - ends.Count);
        var length = ends.Count(end => end <= through);
        var series = table.Series.ToDictionary(
            one => one.Code,
            one => new TimeSeries(start, step, one.Values.AsSpan(0, length))
        );
        return new Signal(table.Name, SignalUnit.Count, series);
    }
}
