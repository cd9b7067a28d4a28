using System.Text.Json.Nodes;
using Flusion.Cli.Tests.Faults;
using Flusion.IO.Runs;

namespace Flusion.Cli.Tests.Tables;

/// <summary>What a table has because its run is that of the hubs.</summary>
public sealed class OneRunTests : IDisposable
{
    private readonly TableFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("day")]
    [InlineData("week")]
    [InlineData("month")]
    public void A_model_under_another_name_forecasts_the_same(string period)
    {
        var table = folder.Table("t.csv", 60, Enum.Parse<Period>(period, ignoreCase: true));
        var same = folder.Write("same.yaml", "extends: default", "models: {same: {like: flusion}}");
        folder.Forecast(table, "--period", period, "--no-report");
        var usual = folder.Read("quantiles.csv");

        folder.Forecast(table, "--period", period, "--no-report", "--config", same, "--model", "same");

        Assert.Equal(usual, folder.Read("quantiles.csv"));
    }

    [Fact]
    public void A_masked_value_counts_as_missing()
    {
        var last = TableFolder.DateOf(29).Iso();
        var mask = folder.Write(
            "mask.yaml",
            $"review: {{doubt: false, mask: {{table: [{{places: [North], from: {last}}}]}}}}"
        );
        string ForecastWithNewest(int value)
        {
            var table = folder.Table("t.csv", 30, north: week => week == 29 ? value : TableFolder.Cases(week));
            Assert.Contains(
                "for North end on 2021-07-17",
                folder.Forecast(table, "--config", mask, "--no-report").Error
            );
            return folder.Read("quantiles.csv");
        }

        Assert.Equal(ForecastWithNewest(9000), ForecastWithNewest(3));
    }

    [Fact]
    public void A_series_that_is_left_out_has_no_rows_and_the_others_keep_theirs()
    {
        var table = folder.Table("t.csv", 30);
        folder.Forecast(table, "--no-report");
        var north = folder.Median("North", 2);

        var run = folder.Forecast(
            table,
            "--no-report",
            "--config",
            folder.Write("c.yaml", "review: {leave_out: [South]}")
        );

        Assert.Contains("review.leave_out asks: South", run.Error);
        Assert.Equal(["North"], folder.Rows("forecast.csv").Select(row => row["series"]).Distinct());
        Assert.Equal(north, folder.Median("North", 2));
    }

    [Fact]
    public void The_record_names_the_input_and_outputs_and_its_configuration_repeats_the_run()
    {
        var table = folder.Table("t.csv", 30);
        folder.Forecast(table, "--value", "South", "--dates", "start", "--seed", "7", "--steps", "2", "--no-report");
        var record = JsonNode.Parse(folder.Read("runs/table/forecast.json"));
        var first = folder.Read("quantiles.csv");

        Assert.Equal(7, (int)record["seed"]);
        Assert.Equal(Checksum.OfFile(table), (string)record["inputs"][0]["sha256"]);
        Assert.All(record["outputs"].AsArray(), output =>
            Assert.Equal(Checksum.OfFile(Path.Combine(folder.Out, (string)output["path"])), (string)output["sha256"])
        );

        var configuration = folder.Write("again.yaml", folder.Read((string)record["configuration"]));
        var arguments = record["arguments"].AsArray().SelectMany(argument => ((string)argument).Split(' '));
        folder.Forecast(table, ["--config", configuration, "--no-report", .. arguments]);
        Assert.Equal(first, folder.Read("quantiles.csv"));
    }

    [Fact]
    public void No_report_of_an_earlier_table_stays_beside_a_forecast()
    {
        folder.Forecast(folder.Table("measles.csv", 12));

        folder.Forecast(folder.Table("mumps.csv", 14), "--no-report");

        Assert.False(File.Exists(Path.Combine(folder.Out, "report.html")));
    }

    [Fact]
    public void Steps_that_do_not_fit_the_terminal_are_said_to_be_in_the_file()
    {
        var run = folder.Forecast(folder.Table("t.csv", 30), "--steps", "12", "--no-report");

        Assert.Contains($"forecast.csv has 4 more steps, up to {TableFolder.DateOf(41).Iso()}", run.Out);
    }

    [Fact]
    public void A_share_in_percent_stays_within_100()
    {
        var rows = Enumerable
            .Range(0, 30)
            .Select(week => $"{TableFolder.DateOf(week).Iso()},{(91.5 + (week * 7 % 8)).Text()}%");

        folder.Forecast(folder.Write("beds.csv", rows.Prepend("week,occupancy")), "--no-report");

        Assert.Equal(100, folder.Rows("quantiles.csv").Max(row => PlainText.NumberOf(row["value"])));
    }

    [Fact]
    public void The_forecast_of_an_unfinished_week_is_above_its_count_so_far()
    {
        var days = Enumerable
            .Range(1, 144)
            .Select(day => $"{TableFolder.DateOf(day, Period.Day).Iso()},{(day > 140 ? 400 : 90 + (day * 7 % 11))}");

        folder.Forecast(folder.Write("days.csv", days.Prepend("date,cases")), "--week-ends", "saturday", "--no-report");

        Assert.InRange(PlainText.NumberOf(folder.Rows("quantiles.csv")[0]["value"]), 1600, 2000);
    }

    [Fact]
    public void A_language_names_unnamed_values_and_changes_no_CSV_file()
    {
        var table = folder.Table("t.csv", 30);
        string Files() => folder.Read("forecast.csv") + folder.Read("quantiles.csv") + folder.Read("totals.csv");
        folder.Forecast(table, "--no-report");
        var english = Files();

        var run = folder.Forecast(table, "--no-report", "--language", "es");

        Assert.StartsWith("Pronóstico de conteos", run.Out);
        Assert.Equal(english, Files());
    }

    [SmallDiskFact]
    public void A_disk_that_fills_at_any_point_leaves_the_earlier_files_as_they_were()
    {
        using var disk = new SmallDisk();
        var output = disk.PathTo("out");
        string[] Forecast(int weeks) =>
            ["forecast", folder.Table("t.csv", weeks), "--model", "baseline_flat", "--out", output];
        Tool.Succeed(Forecast(8));
        var before = SmallProject.Contents(output);
        var failures = 0;

        for (var freePages = 0; ; freePages = (3 * freePages) + 1, failures++)
        {
            disk.LeaveFree(freePages);
            if (Tool.Run(Forecast(9)).ExitCode == 0)
            {
                break;
            }

            Assert.Equal(before, SmallProject.Contents(output));
        }

        Assert.InRange(failures, 3, 20);
    }
}
