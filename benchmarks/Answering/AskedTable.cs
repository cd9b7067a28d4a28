using Flusion.Benchmarks.Atlas;
using Flusion.IO.UserTables;
using Flusion.Models.Paths;
using Flusion.Pipeline.Tables;

namespace Flusion.Benchmarks.Answering;

/// <summary>A table of the atlas that is cut after an origin, read, and asked questions.</summary>
internal sealed class AskedTable
{
    // Some tables hold rates, which are summed here all the same, to test the paths.
    private static readonly TableShape AsCounts = new() { Values = ValueMeaning.New };

    private readonly TableRun run;
    private readonly List<string[]> rows;

    public AskedTable(TableRun run, AtlasTable table)
    {
        this.run = run;
        Table = table;
        rows = [.. File.ReadLines(table.Path).Select(line => line.Split(','))];
        var whole = Read(table.Name, rows);
        Truth = whole.Series.ToDictionary(
            series => series.Code,
            series => new TimeSeries(whole.Timeline.Ends[0], table.Period, series.Values)
        );
    }

    public AtlasTable Table { get; }

    public Dictionary<LocationCode, TimeSeries> Truth { get; }

    public TimeSeries SumOf(IEnumerable<LocationCode> series)
    {
        var parts = series.Select(code => Truth[code]).Where(part => part.LastObservedIndex >= 0).ToList();
        return SeriesTotals.Sum(parts, parts[0].DateAt(parts[0].Count - 1));
    }

    public TableForecast Ask(DateOnly origin, int steps, Questions questions)
    {
        var known = rows.Skip(1).Where(row => string.CompareOrdinal(row[0], origin.Iso()) <= 0);
        return run.Forecast(Read(Table.Name, known.Prepend(rows[0])), steps, questions);
    }

    private UserTable Read(string name, IEnumerable<string[]> cells) => run.Reader(AsCounts).Read(name, cells);
}
