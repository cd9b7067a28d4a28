using Flusion.IO.Text;

namespace Flusion.Benchmarks.Atlas;

/// <summary>Some steps ahead that are scored together, with the summed WIS that others had in them.</summary>
/// <param name="First">The first step.</param>
/// <param name="Last">The last step.</param>
/// <param name="Tasks">How many tasks the band has.</param>
/// <param name="BestStock">The lowest of the four stock models' figures.</param>
/// <param name="Release020">That of Flusion 0.2.0.</param>
internal sealed record Band(int First, int Last, int Tasks, double BestStock, double Release020);

/// <summary>A table of the atlas, with the origins from which it is forecast.</summary>
internal sealed record AtlasTable(string Name, string Path, Period Period, int Steps, IReadOnlyList<DateOnly> Origins)
{
    private static readonly string[] StockModels = ["flat", "ets", "mstl", "seasonal"];

    public IReadOnlyList<Band> Bands { get; init; } = [];

    /// <summary>Whether it is one of the tables that chose nothing in the model's design.</summary>
    public bool IsSetAside { get; init; }

    /// <summary>The test tables. Every third, in alphabetical order within each period, is set aside.</summary>
    public static List<AtlasTable> Tests()
    {
        var bands = BandsByTable();
        var tables = new List<AtlasTable>();
        using var rows = TableReader.Open(ReferenceData.PathTo("atlas/origins.csv"));
        while (rows.Read())
        {
            var name = rows.Text(0);
            var period = Enum.Parse<Period>(rows.Text(1), ignoreCase: true);
            var origins = OriginsOf(period, rows.Date(3), rows.Date(4), rows.Integer(5));
            var path = ReferenceData.PathTo($"atlas/test/{name}.csv");
            tables.Add(new AtlasTable(name, path, period, rows.Integer(2), origins) { Bands = bands[name] });
        }

        return
        [
            .. tables
                .OrderBy(table => table.Name, StringComparer.Ordinal)
                .GroupBy(table => table.Period)
                .OrderBy(period => period.Key)
                .SelectMany(period => period.Select((table, index) => table with { IsSetAside = index % 3 == 2 })),
        ];
    }

    /// <summary>The daily tables, which have no stock models. An origin every 45 days visits every weekday.</summary>
    public static List<AtlasTable> Daily()
    {
        Band[] bands = [new(1, 7, 0, 0, 0), new(8, 28, 0, 0, 0), new(29, 56, 0, 0, 0)];
        AtlasTable Table(string name, DateOnly last)
        {
            var origins = OriginsOf(Period.Day, new DateOnly(2020, 4, 1), last, every: 45);
            var path = ReferenceData.PathTo($"atlas/daily/{name}.csv");
            return new AtlasTable(name, path, Period.Day, bands[^1].Last, origins) { Bands = bands };
        }

        return [Table("covid-beds-italy", new(2022, 11, 1)), Table("covid-cases-world", new(2022, 2, 1))];
    }

    private static List<DateOnly> OriginsOf(TimeStep step, DateOnly first, DateOnly last, int every) =>
        [
            .. Enumerable
                .Range(0, (step.Between(first, last) / every) + 1)
                .Select(index => step.Add(first, index * every)),
        ];

    private static Dictionary<string, List<Band>> BandsByTable()
    {
        var bands = new Dictionary<string, List<Band>>();
        using var rows = TableReader.Open(ReferenceData.PathTo("atlas/stock-models.csv"));
        while (rows.Read())
        {
            var best = StockModels.Min(model => rows.Number(rows.Header.Require(model)));
            var release = rows.Number(rows.Header.Require("flusion_0_2_0"));
            bands.TryAdd(rows.Text(0), []);
            bands[rows.Text(0)].Add(new Band(rows.Integer(1), rows.Integer(2), rows.Integer(3), best, release));
        }

        return bands;
    }
}
