using System.Globalization;
using Flusion.IO.Runs;

namespace Flusion.Cli.Tests;

public sealed class ForecastCommandTests : IDisposable
{
    private const string Submission = "model-output/Local-flusion/2024-01-06-Local-flusion.csv";

    private readonly SmallProject project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void It_writes_whole_sorted_quantiles_for_every_place_and_horizon()
    {
        var run = Succeed("out", "--date", "2024-01-06");
        var rows = Rows("out");

        Assert.Equal(
            [
                "reference_date",
                "target",
                "horizon",
                "target_end_date",
                "location",
                "output_type",
                "output_type_id",
                "value",
            ],
            rows[0].Keys
        );
        Assert.Equal(3 * 4 * 23, rows.Count);
        Assert.All(rows.GroupBy(row => (row["location"], row["horizon"])), task =>
        {
            var values = task.Select(row => uint.Parse(row["value"], CultureInfo.InvariantCulture)).ToList();
            Assert.Equal(values.Order(), values);
            Assert.Equal(
                QuantileLevelSet.Standard.Select(level => level.ToString()),
                task.Select(row => row["output_type_id"])
            );
        });
        Assert.Matches(@"California +[\d,]+ +[\d,]+ .* \d+ to \d+", run.Out);
        Assert.Contains(Path.GetFileName(Submission), run.Out);
    }

    [Fact]
    public void The_date_defaults_to_the_round_that_the_newest_release_serves() =>
        Assert.Contains("2024-03-02-Local-flusion.csv", Succeed("out").Out);

    [Fact]
    public void Threads_and_later_releases_change_no_byte()
    {
        Succeed("first", "--date", "2024-01-06", "--threads", "1");
        Succeed("threads", "--date", "2024-01-06", "--threads", "3");
        foreach (var later in Directory.GetFiles(Path.GetDirectoryName(project.Truth), "2024-*"))
        {
            File.Delete(later);
        }

        Succeed("blind", "--date", "2024-01-06");
        Succeed("seed", "--date", "2024-01-06", "--seed", "2");

        Assert.All(["threads", "blind"], other =>
            Assert.Equal(SmallProject.Contents(project.PathTo("first")), SmallProject.Contents(project.PathTo(other)))
        );
        Assert.NotEqual(Rows("first"), Rows("seed"));
    }

    [Fact]
    public void The_record_holds_enough_to_make_the_same_forecast_again()
    {
        Succeed("out", "--date", "2024-01-06", "--seed", "5", "--bags", "1");
        var record = Assert.Single(RunFolder.RecordsIn(project.PathTo("out"))).Record;
        Tool.Succeed(
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.PathTo($"out/{record.Configuration}"),
            "--date",
            "2024-01-06",
            "--out",
            project.PathTo("again")
        );

        Assert.Equal((5, false), (record.Seed, record.FinalData));
        Assert.Equal(
            new InputFile("cases/2023-12-30.csv", Checksum.OfFile(project.ReleaseOf("2023-12-30"))),
            record.Inputs[^1]
        );
        Assert.Equal(Rows("out"), Rows("again"));
    }

    [Fact]
    public void Importance_stands_beside_the_forecast_per_group_and_per_feature()
    {
        Succeed("out", "--date", "2024-01-06");
        var rows = Tool.ParseCsv(File.ReadAllText(project.PathTo("out/importance/2024-01-06-Local-flusion.csv")));

        Assert.Equal(
            [("group", 2), ("feature", 5)],
            rows.CountBy(row => row["kind"]).Select(kind => (kind.Key, kind.Value))
        );
        Assert.All(rows, row => Assert.Equal("gbq", row["member"]));
    }

    [Fact]
    public void The_posterior_of_an_autoregression_stands_beside_it_with_its_convergence()
    {
        Succeed("out", "--date", "2024-01-06");
        var rows = Tool.ParseCsv(File.ReadAllText(project.PathTo("out/posteriors/2024-01-06-Local-arx.csv")));

        Assert.Equal(8, rows.Count(row => row["parameter"].StartsWith("alpha", StringComparison.Ordinal)));
        Assert.All(rows, row => Assert.InRange(double.Parse(row["r_hat"], CultureInfo.InvariantCulture), 0.99, 1.05));
    }

    [Fact]
    public void A_missed_release_means_one_more_step_and_a_warning_and_the_end_dates_stay_right()
    {
        File.Delete(project.ReleaseOf("2023-12-30"));
        var run = Succeed("out", "--date", "2024-01-06");

        Assert.Contains("for 3 places end on 2023-12-23, 1 week late. They are forecast", run.Error);
        Assert.Equal(
            ["0 2024-01-06", "1 2024-01-13", "2 2024-01-20", "3 2024-01-27"],
            Rows("out").Select(row => $"{row["horizon"]} {row["target_end_date"]}").Distinct()
        );
    }

    [Fact]
    public void A_place_two_weeks_late_is_forecast_and_one_three_weeks_late_is_left_out()
    {
        Directory.Delete(project.Data, recursive: true);
        project.WriteRelease(Make.Date("2023-12-30"), (place, week) => week
            <= Make.Date(
                place switch
                {
                    "48" => "2023-12-16",
                    "36" => "2023-12-09",
                    _ => "2023-12-30",
                }
            ));
        var run = Succeed("out");

        Assert.Contains("Texas (48) end on 2023-12-16, 2 weeks late. They are forecast", run.Error);
        Assert.Contains("New York (36) end on 2023-12-09, 3 weeks late, so they are left out", run.Error);
        Assert.Equal(["06", "48"], Rows("out").Select(row => row["location"]).Distinct());
    }

    [Fact]
    public void Where_one_member_lacks_history_the_others_forecast()
    {
        Directory.Delete(project.Data, recursive: true);
        project.WriteRelease(Make.Date("2023-12-30"), (place, week) =>
            place != "48" || week >= Make.Date("2023-12-16")
        );

        Assert.Contains("arx lacks Texas (48)", Succeed("out").Error);
        Assert.Equal(4 * 23, Rows("out").Count(row => row["location"] == "48"));
    }

    [Fact]
    public void Five_weeks_are_too_few_for_an_autoregression_alone()
    {
        Directory.Delete(project.Data, recursive: true);
        project.WriteRelease(Make.Date("2023-12-30"), (_, week) => week >= Make.Date("2023-12-02"));

        Assert.Matches(@"needs \d+ weeks", Fail("--model", "arx"));
    }

    [Fact]
    public void A_single_later_file_needs_final_data_and_the_record_says_so()
    {
        Directory.Delete(project.Data, recursive: true);
        project.WriteRelease(Make.Date("2024-02-24"));

        Assert.Contains("--final-data", Fail("--date", "2024-01-06"));
        Succeed("out", "--date", "2024-01-06", "--final-data");
        Assert.True(RunFolder.RecordsIn(project.PathTo("out")).Single().Record.FinalData);
    }

    [Theory]
    [InlineData("--date", "2024-01-03", "is a Wednesday")]
    [InlineData("--date", "2024-04-06", "No place is left")]
    [InlineData("--model", "gbqq", "Did you mean \"gbq\"")]
    [InlineData("--team", "../up", "not a valid team name")]
    [InlineData("--bags", "0", "at least 1")]
    public void Bad_options_are_explained(string option, string value, string expected) =>
        Assert.Contains(expected, Fail(option, value));

    [Fact]
    public void A_missing_folder_and_a_malformed_cell_are_explained()
    {
        project.Write("data/cases/2024-02-24.csv", "date,location,value\n2024-02-24,06,many");
        Assert.Matches("2024-02-24.csv, line 2: \"many\" in column \"value\"", Fail());

        Directory.Delete(project.Data, recursive: true);
        Assert.Contains("flusion fetch", Fail());
    }

    private ToolRun Succeed(string output, params string[] more) =>
        Tool.Succeed([
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--out",
            project.PathTo(output),
            .. more,
        ]);

    private string Fail(params string[] more)
    {
        var run = Tool.Run([
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--out",
            project.PathTo("failed"),
            .. more,
        ]);
        Assert.Equal(2, run.ExitCode);
        Assert.False(Directory.Exists(project.PathTo("failed")));
        return run.Error;
    }

    private List<Dictionary<string, string>> Rows(string output) =>
        Tool.ParseCsv(File.ReadAllText(project.PathTo($"{output}/{Submission}")));
}
