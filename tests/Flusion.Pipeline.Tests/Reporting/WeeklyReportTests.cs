using Flusion.Hubs.Validation;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Weekly;
using Flusion.Reports;

namespace Flusion.Pipeline.Tests;

public class WeeklyReportTests
{
    [Fact]
    public void It_has_the_members_the_warnings_and_what_the_trees_use_and_nothing_published_after_the_round()
    {
        using var project = new SmallProject();
        project.WriteRelease(Make.Date("2023-12-30"), (place, week) => place != "48" || week < Make.Date("2023-12-30"));

        var forecast = WeeklyRun.Make(
            new RunOptions
            {
                Data = project.Data,
                Config = project.Config,
                Caveat = "Made up.",
            },
            "2024-01-06",
            project.PathTo("out")
        );

        var page = WrittenReport.Read(forecast.Paths[^1]);
        var submitted = forecast
            .Submissions[0]
            .Forecasts.First(each => each.Task is { Location.Value: "06", Horizon: 0 });
        Assert.Equal(["Local-flusion", "Local-gbq", "Local-arx"], page.Models);
        Assert.Equal(
            ((QuantilePrediction)submitted.Prediction).At(0.5),
            (double)page.Place("06")["forecasts"][0][4][5]
        );
        Assert.Matches("(?s)Made up.*Not validated.*Needs a look.*23 Dec 2023.*Expected change", page.Body);
        Assert.Equal(
            forecast.Snapshot.Signals["cases"].Series[new LocationCode("06")].Values.ToArray(),
            page.Place("06")["latest"].AsArray().GetValues<double>()
        );
        Assert.Equal(
            1,
            page.Rows("importance-of-feature-sets")
                .Where(row => (string)row["measure"] == "gain")
                .Sum(row => (double)row["share"]),
            5
        );
        Assert.Equal("2023-12-30", page.Rows("signals-after-standardisation").Max(row => (string)row["week_end"]));
    }

    [Fact]
    public void Earlier_forecasts_in_the_folder_are_judged_by_what_this_round_knows_and_later_ones_are_ignored()
    {
        using var project = new SmallProject();
        var options = new RunOptions
        {
            Data = project.Data,
            Config = project.Config,
            Models = ["baseline_flat"],
        };
        WeeklyForecast Run(string date) => WeeklyRun.Make(options, date, project.PathTo("out"));
        var before = Run("2023-12-30");
        Assert.DoesNotContain("Since last week", WrittenReport.Read(before.Paths[^1]).Body, StringComparison.Ordinal);
        Run("2024-01-13");
        project.Write("out/model-output/Local-baseline_flat/2023-12-23-Local-baseline_flat.csv", "broken\n");

        var now = Run("2024-01-06");

        var page = WrittenReport.Read(now.Paths[^1]);
        var known = now.Snapshot.Signals["cases"].Series;
        var california = page.Rows("what-changed").Single(row => (string)row["place"] == "California");
        Assert.Equal(MedianOf(before, "2024-01-13"), (double)california["median_last_week"]);
        Assert.Equal(MedianOf(now, "2024-01-13"), (double)california["median_now"]);
        Assert.Equal(known[new LocationCode("06")][Make.Date("2023-12-30")], (double)california["reported_newest"]);
        Assert.Contains($"{known.Count} forecasts from one earlier date", page.Body, StringComparison.Ordinal);
        Assert.Equal(2, page.Data["forecasts"]["rounds"].AsArray().Count);
    }

    [Fact]
    public void Each_files_validation_is_a_notice_and_a_failure_lists_its_findings()
    {
        using var project = new SmallProject();
        var options = new RunOptions
        {
            Data = project.Data,
            Config = project.Config,
            Models = ["baseline_flat"],
        };
        FileReport[] validations =
        [
            new("out/good.csv", [new CheckResult("col_names", Verdict.Pass, [])]),
            new("out/bad.csv", [new CheckResult("req_vals", Verdict.Fail, ["Texas is missing."])]),
        ];

        var forecast = WeeklyRun.Make(options, "2024-01-06", project.PathTo("out"));
        var notices = WeeklyReport.WithNotices(WeeklyReport.Of(forecast), forecast, validations).Notices;

        Assert.Equal([NoticeLevel.Success, NoticeLevel.Failure], notices.Take(2).Select(notice => notice.Level));
        Assert.Equal(
            ("The hub would reject bad.csv.", "req_vals: Texas is missing."),
            (notices[1].Heading, Assert.Single(notices[1].Lines))
        );
    }

    private static double MedianOf(WeeklyForecast forecast, string date)
    {
        var own = forecast.Submissions[0].Forecasts.Where(each => each.Task.Location.Value == "06");
        return ((QuantilePrediction)own.First(each => each.Task.TargetEndDate == Make.Date(date)).Prediction).At(0.5);
    }
}
