namespace Flusion.Cli.Tests.Tables;

/// <summary>A table that is exported every week. Its newest week has 60% of its cases, and the one before 85%.</summary>
public sealed class WeeklyRoutineTests : IDisposable
{
    private const int Weeks = 30;
    private const int FirstExported = 14;

    private readonly TableFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Exports_and_a_column_of_versions_give_the_same_nowcast()
    {
        var rows = ExportedWeeks().SelectMany(newest => RowsOf(newest).Select(row => $"{row},{PublishedOn(newest)}"));
        folder.Forecast(folder.Write("versions.csv", rows.Prepend("date,cases,as_of")), "--no-report");
        var ofVersions = folder.Read("quantiles.csv");

        folder.Forecast(Exports(), "--no-report");

        Assert.Equal(ofVersions, folder.Read("quantiles.csv"));
        Assert.InRange(folder.Median("cases", 0) / Final(Weeks - 1), 0.97, 1.03);
    }

    [Fact]
    public void An_export_after_the_day_that_is_asked_for_changes_no_byte()
    {
        var exports = Exports();
        folder.Forecast(exports, "--as-of", PublishedOn(24), "--no-report");
        var before = folder.Read("quantiles.csv") + folder.Read("forecast.csv");

        Export(25, RowsOf(25).Select(row => row + "0.5"));
        folder.Forecast(exports, "--as-of", PublishedOn(24), "--no-report");

        Assert.Equal(before, folder.Read("quantiles.csv") + folder.Read("forecast.csv"));
    }

    [Fact]
    public void A_backtest_forecasts_each_week_as_on_the_day_of_its_export()
    {
        var exports = Exports();
        var origin = TableFolder.DateOf(24).Iso();
        Tool.Succeed("backtest", exports, "--from", origin, "--to", origin, "--no-report", "--out", folder.Out);
        var replayed = folder.Rows("backtest.csv").Where(row => row["model"] == "flusion");

        folder.Forecast(exports, "--as-of", PublishedOn(24), "--no-report");

        static string Figures(Dictionary<string, string> row) => $"{row["date"]} {row["median"]} {row["upper_95"]}";
        Assert.Equal(folder.Rows("forecast.csv").Select(Figures), replayed.Select(Figures));
    }

    [Fact]
    public void Weeks_that_are_still_being_revised_are_no_outcome()
    {
        Tool.Succeed("backtest", Exports(), "--model", "baseline_flat", "--no-report", "--out", folder.Out);

        var scored = folder.Rows("backtest.csv").Where(row => row["observed"] != "").ToList();
        Assert.Equal(TableFolder.DateOf(Weeks - 3).Iso(), scored.Max(row => row["date"]));
        Assert.Equal(TableFolder.DateOf(FirstExported).Iso(), scored.Min(row => row["origin"]));
    }

    [Fact]
    public void One_export_is_said_to_be_too_few()
    {
        Export(20, RowsOf(20));

        Assert.Contains(
            "too few to learn its revisions",
            folder.Forecast(folder.PathTo("exports"), "--no-report").Error
        );
    }

    [Fact]
    public void The_next_report_looks_back_and_the_forecast_does_not()
    {
        var next = Export(21, RowsOf(21));
        folder.Forecast(next);
        var alone = folder.Read("quantiles.csv");
        Assert.DoesNotContain("Since last week", folder.Read("report.html"));

        folder.Forecast(Export(20, RowsOf(20)), "--no-report");
        folder.Forecast(next);

        Assert.Contains("Since last week", folder.Read("report.html"));
        Assert.Equal(alone, folder.Read("quantiles.csv"));
    }

    [Fact]
    public void Another_table_with_the_same_header_is_not_looked_back_on()
    {
        folder.Forecast(Export(20, RowsOf(20)), "--no-report");

        folder.Forecast(Export(21, RowsOf(21).Select(row => row + "0")));

        Assert.DoesNotContain("Since last week", folder.Read("report.html"));
    }

    [Fact]
    public void The_terminal_and_the_report_say_what_each_signal_did()
    {
        var random = new Seed(1).CreateRandom();
        var level = 0.0;
        var counts = Enumerable
            .Range(0, 93)
            .Select(_ => (int)(2000 * Math.Exp(level = (0.9 * level) + random.NextDouble() - 0.5)))
            .ToList();
        var rows = Enumerable
            .Range(0, 90)
            .Select(week =>
                $"{TableFolder.DateOf(week).Iso()},{counts[week]},{3 * counts[week + 3]},{random.Next(100)}"
            );

        var run = folder.Forecast(
            folder.Write("t.csv", rows.Prepend("date,admissions,calls,rainfall")),
            "--using",
            "calls,rainfall"
        );

        Assert.All([run.Out, folder.Read("report.html")], text =>
        {
            Assert.Contains("calls leads admissions by about 3 weeks, and cut the error by", text);
            Assert.Contains("rainfall did not help, and was not used", text);
        });
        Assert.InRange(folder.Median("admissions", 3) / counts[92], 0.85, 1.15);
    }

    private static int Final(int week) => TableFolder.Cases(week, size: 1000);

    private static IEnumerable<int> ExportedWeeks() => Enumerable.Range(FirstExported, Weeks - FirstExported);

    private static string PublishedOn(int newest) => TableFolder.DateOf(newest).AddDays(2).Iso();

    private static IEnumerable<string> RowsOf(int newest)
    {
        for (var week = 0; week <= newest; week++)
        {
            var share = (newest - week) switch
            {
                0 => 0.6,
                1 => 0.85,
                _ => 1,
            };
            yield return $"{TableFolder.DateOf(week).Iso()},{(int)(share * Final(week))}";
        }
    }

    private string Export(int newest, IEnumerable<string> rows) =>
        folder.Write($"exports/cases {PublishedOn(newest)}.csv", rows.Prepend("date,cases"));

    private string Exports()
    {
        ExportedWeeks().ToList().ForEach(newest => Export(newest, RowsOf(newest)));
        return folder.PathTo("exports");
    }
}
