using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.IO.Tests.Fetch;

namespace Flusion.IO.Tests.Runs;

public sealed class ForecastHistoryTests : IDisposable
{
    private const string FormatOne = """
        {"format_version":1,"table":"week1.csv","period":"week","origin":"2024-01-13","levels":[0.25,0.5,0.75],
         "series":[{"name":"North","values":{"2024-01-06":100,"2024-01-13":110},
                    "steps":[{"date":"2024-01-20","steps_ahead":1,"quantiles":[90,120,150]}],
                    "chances":{"200":0.1},"peak":"2024-02-03"}]}
        """;

    private static readonly DateOnly Start = new(2024, 1, 6);

    private readonly TempFolder folder = new();
    private readonly WarningList log = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_forecast_of_format_1_opens_whole()
    {
        Write("2024-01-13.forecast", FormatOne);

        var kept = Assert.Single(HistoryOf(Measles).Before(Start.AddDays(14)));

        var series = Assert.Single(kept.Series);
        Assert.Equal(110, series.Values[kept.Origin]);
        Assert.Equal([90, 120, 150], Assert.Single(series.Steps).Quantiles);
        Assert.Equal((0.1, new DateOnly(2024, 2, 3)), (series.Chances["200"], series.Peak));
    }

    [Fact]
    public void Two_tables_with_one_header_keep_their_own_forecasts_and_a_rerun_replaces_its_own()
    {
        Keep(Measles, weeks: 10, "first");
        Keep(Mumps, weeks: 10, "mumps");
        Keep(Measles, weeks: 10, "rerun");
        Keep(Measles, weeks: 11, "next");

        Assert.Equal(["rerun", "next"], HistoryOf(Measles).Before(Start.AddDays(700)).Select(kept => kept.Table));
        Assert.Equal(["rerun"], HistoryOf(Measles).Before(Start.AddDays(70)).Select(kept => kept.Table));
        Assert.Equal(["mumps"], HistoryOf(Mumps).Before(Start.AddDays(700)).Select(kept => kept.Table));
    }

    [Fact]
    public void A_table_is_recognised_although_its_newest_weeks_were_revised()
    {
        Keep(week => week < 3 ? Measles(week) : Measles(week) / 2, weeks: 7, "incomplete");

        Assert.Single(HistoryOf(Measles).Before(Start.AddDays(700)));
    }

    [Theory]
    [InlineData("\"format_version\":1", "\"format_version\":2", "A later release")]
    [InlineData("[90,120,150]", "[90]", "damaged")]
    [InlineData("\"series\":[", "", "damaged")]
    public void A_file_that_cannot_be_read_is_named_and_never_replaced(string part, string changed, string warning)
    {
        var path = Write("2024-01-13.forecast", FormatOne.Replace(part, changed));

        Keep(Measles, weeks: 2, "new");

        Assert.Equal(["new"], HistoryOf(Measles).Before(Start.AddDays(14)).Select(kept => kept.Table));
        Assert.Equal(FormatOne.Replace(part, changed), File.ReadAllText(path));
        Assert.All(log.Warnings, each => Assert.Contains(warning, each));
        Assert.NotEmpty(log.Warnings);
    }

    private static double Measles(int week) => 100 + (10 * week);

    private static double Mumps(int week) => 140 - (3 * week);

    private ForecastHistory HistoryOf(Func<int, double> table) =>
        new(folder.Root, kept => kept.IsOf("week", (_, date) => table((date.DayNumber - Start.DayNumber) / 7)), log);

    private string Write(string name, string text)
    {
        var path = folder.PathTo($"runs/table/history/{name}");
        AtomicFile.WriteText(path, text);
        return path;
    }

    private void Keep(Func<int, double> table, int weeks, string name)
    {
        var values = Enumerable.Range(0, weeks).ToDictionary(week => Start.AddDays(7 * week), table);
        var kept = new KeptForecast
        {
            Table = name,
            Period = "week",
            Origin = values.Keys.Max(),
            Levels = [0.5],
            Series = [new KeptSeries("North", values, [])],
        };
        var file = HistoryOf(table).FileOf(kept);
        AtomicFile.Write(folder.PathTo(file.Name), file.Write);
    }
}
