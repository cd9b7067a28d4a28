namespace Flusion.Cli.Tests.Presets;

public sealed class HubWithoutPresetTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Hub => folder.PathTo("hub");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Targets_horizons_levels_and_places_come_from_the_rules_though_a_target_has_FluSights_name()
    {
        new OwnHub().WriteTo(folder);

        var (run, rows) = Forecast("2024-01-06");

        Assert.Contains("\"wk inc flu hosp\": a count in 2 places, horizons 0, 1 and 2, 3 levels", run.Error);
        Assert.Contains("\"wk positive: pct\": a rate", run.Error);
        Assert.Contains("passes the hub's checks", run.Error);
        Assert.Equal(2 * 2 * 3 * 3, rows.Count);
        Assert.Equal(OwnHub.Targets, rows.Select(row => row["target"]).Distinct());
        Assert.Equal(["0.1", "0.5", "0.9"], rows.Select(row => row["output_type_id"]).Distinct());
    }

    [Fact]
    public void Target_data_may_be_a_wide_table_in_a_folder_for_each_season()
    {
        new OwnHub().WriteTo(folder);
        File.Delete(folder.PathTo("hub/target-data/time-series.csv"));
        var tasks = folder.PathTo("hub/hub-config/tasks.json");
        File.WriteAllText(tasks, "// The rounds of this season\n" + File.ReadAllText(tasks));
        foreach (var season in Enumerable.Range(0, 40).Chunk(20))
        {
            var weeks = season.Select(back => (Day: Make.Date("2023-12-30").AddDays(-7 * back).Iso(), Noise: back % 3));
            var lines = weeks.SelectMany(week =>
                new[]
                {
                    $"{week.Day},North,900,{50 + week.Noise},7.5",
                    $"{week.Day},South,80{week.Noise},{20 + week.Noise},3.{week.Noise}",
                }
            );
            folder.Write(
                $"hub/target-data/season_{season[0]}/data.csv",
                string.Join('\n', lines.Prepend("time,geo_value,covid,flu,pct_positive"))
            );
        }

        folder.Write(
            "hub/auxiliary-data/locations.csv",
            "geo_abbr,geo_name,population\nNorth,The North,9000\nSouth,The South,7000\n"
        );

        var (run, rows) = Forecast("2024-01-06");

        Assert.Contains("passes the hub's checks", run.Error);
        Assert.InRange(Median(rows, OwnHub.Targets[0], "North"), 40, 60);
        Assert.InRange(Median(rows, OwnHub.Targets[1], "South"), 2, 4.5);
    }

    [Fact]
    public void Percentages_may_be_called_a_proportion()
    {
        new OwnHub { ShareUnits = "proportion" }.WriteTo(folder);

        var (run, rows) = Forecast("2024-01-06");

        Assert.Contains("\"wk positive: pct\": a rate", run.Error);
        Assert.InRange(Median(rows, OwnHub.Targets[1], "North"), 50, 70);
    }

    [Theory]
    [InlineData("2023-11-08", 10, 0, "2023-12-31", "2024-01-10", "2024-01-07")]
    [InlineData("2023-11-06", 2, 0, "2023-12-30", "2024-01-01", "2024-01-06")]
    [InlineData("2023-11-07", -4, 0, "2023-12-30", "2024-01-02", "2024-01-13")]
    [InlineData("2023-11-02", 0, -2, "2023-12-28", "2024-01-04", "2024-01-11")]
    [InlineData("2023-11-04", 0, 4, "2023-12-30", "2023-12-30", "2024-01-06")]
    public void A_round_may_fall_on_any_weekday_under_any_name(
        string firstRound,
        int offset,
        int dueDays,
        string newestWeek,
        string round,
        string endOfHorizonOne
    )
    {
        var hub = new OwnHub
        {
            RoundColumn = "issued",
            DateColumn = "week_ending",
            FirstRound = Make.Date(firstRound),
            Offset = offset,
            DueDays = dueDays,
            Horizons = [1, 2],
            NewestWeek = Make.Date(newestWeek),
        };
        hub.WriteTo(folder);

        var (run, rows) = Forecast(round);

        Assert.Contains("passes the hub's checks", run.Error);
        Assert.DoesNotContain(" late", run.Error);
        Assert.All(rows, row => Assert.Equal(round, row["issued"]));
        Assert.Equal(
            [endOfHorizonOne],
            rows.Where(row => row["horizon"] == "1").Select(row => row["week_ending"]).Distinct()
        );
    }

    [Fact]
    public void A_hub_without_dates_of_targets_gets_its_own_columns_and_further_ids()
    {
        new OwnHub { DateColumn = null, OtherIds = { ["age_group"] = ["all"] } }.WriteTo(folder);

        var (run, rows) = Forecast("2024-01-06");

        Assert.Contains("passes the hub's checks", run.Error);
        Assert.DoesNotContain("target_end_date", rows[0].Keys);
        Assert.All(rows, row => Assert.Equal("all", row["age_group"]));
    }

    [Fact]
    public void A_backtest_under_unusual_column_names_can_be_scored()
    {
        new OwnHub
        {
            RoundColumn = "issued",
            DateColumn = "week_ending",
            HorizonColumn = "step",
            PlaceColumn = "geo_value",
        }.WriteTo(folder);
        string[] rounds = ["--from", "2023-12-02", "--to", "2023-12-09", "--final-data"];
        string[] scoring = ["--truth", folder.PathTo("hub/target-data/time-series.csv"), "--format", "csv"];

        var run = Tool.Succeed([
            "backtest",
            "--data",
            Hub,
            "--model",
            "baseline_flat",
            .. rounds,
            .. scoring,
            "--out",
            folder.PathTo("out"),
        ]);

        // Two rounds, two places and three horizons of the first target.
        Assert.Equal("12", Tool.ParseCsv(run.Out).Single()["n"]);
        Assert.Contains("passes the hub's checks", Forecast("2024-01-06").Run.Error);
    }

    [Fact]
    public void The_printed_configuration_gives_the_same_forecast()
    {
        new OwnHub().WriteTo(folder);
        var expected = Forecast("2024-01-06").Rows;

        var printed = folder.Write("printed.yaml", Tool.Succeed("config", "--data", Hub).Out);

        Assert.Equal(expected, Forecast("2024-01-06", "--config", printed).Rows);
    }

    [Fact]
    public void A_target_without_data_costs_a_warning_even_if_it_is_the_first()
    {
        new OwnHub().WriteTo(folder);
        var path = folder.PathTo("hub/target-data/time-series.csv");
        File.WriteAllLines(path, File.ReadAllLines(path).Where(line => !line.Contains(OwnHub.Targets[0])));

        var (run, rows) = Forecast("2024-01-06");

        Assert.Contains("\"wk inc flu hosp\" is left out", run.Error);
        Assert.Equal([OwnHub.Targets[1]], rows.Select(row => row["target"]).Distinct());
    }

    [Theory]
    [InlineData("2024-01-04T04:59Z", 0, null)]
    [InlineData("2024-01-04T05:00Z", 3, "2024-01-13, is due on 2024-01-10 and needs data up to 2024-01-06")]
    [InlineData("2024-02-20T12:00Z", 2, "The open round, 2024-02-24,")]
    [InlineData("2024-07-01T12:00Z", 2, "no round that is open now")]
    public void A_stale_round_is_named_first_and_is_an_error_on_request(string now, int exitCode, string? message)
    {
        new OwnHub().WriteTo(folder);
        string[] command = ["forecast", "--data", Hub, "--model", "baseline_flat", "--out", folder.PathTo("out")];

        var strict = Tool.RunAt(new FixedClock(now), [.. command, "--require-open"]);
        var wroteFile = Directory.Exists(folder.PathTo("out/model-output"));
        var lenient = Tool.RunAt(new FixedClock(now), command);

        Assert.Equal((exitCode, exitCode == 0, 0), (strict.ExitCode, wroteFile, lenient.ExitCode));
        const string Passed = "warning: The deadline of the round 2024-01-06 passed on 2024-01-03.";
        Assert.Equal(message is not null, lenient.Error.StartsWith(Passed, StringComparison.Ordinal));
        Assert.Contains(message ?? "passes", strict.Error);
    }

    /// <summary>Forecasts without a date, and reads the file of the round that is expected.</summary>
    private (ToolRun Run, List<Dictionary<string, string>> Rows) Forecast(string round, params string[] more)
    {
        var run = Tool.Succeed([
            "forecast",
            "--data",
            Hub,
            "--model",
            "baseline_flat",
            "--out",
            folder.PathTo("out"),
            .. more,
        ]);
        var file = folder.PathTo($"out/model-output/Local-baseline_flat/{round}-Local-baseline_flat.csv");
        return (run, Tool.ParseCsv(File.ReadAllText(file)));
    }

    private static double Median(IEnumerable<IReadOnlyDictionary<string, string>> rows, string target, string place) =>
        PlainText.NumberOf(
            rows.First(row => row["target"] == target && row["location"] == place && row["output_type_id"] == "0.5")[
                "value"
            ]
        );
}
