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
        Assert.Matches("(?s)Made up.*Not validated.*1 week late, for Texas.*Expected change", page.Body);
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
}
