using static Flusion.Pipeline.Tests.SmallSubmission;

namespace Flusion.Pipeline.Tests;

public sealed class TargetsTests : IDisposable
{
    private readonly SmallSubmission run = new();

    public void Dispose() => run.Dispose();

    [Fact]
    public void Samples_keep_the_quantiles_that_are_submitted()
    {
        var tasks = Read(run.Make())
            .Where(each => each.Task.Target == "wk inc cases")
            .GroupBy(each => each.Task, each => each.Prediction)
            .ToList();

        Assert.Equal(9, tasks.Count);
        Assert.All(tasks, task =>
        {
            var (quantiles, samples) = (
                task.OfType<QuantilePrediction>().Single(),
                task.OfType<SamplePrediction>().Single().Values
            );
            Assert.Equal(100, samples.Length);
            Assert.All(quantiles.Levels.Zip(quantiles.Values), pair =>
                Assert.InRange(
                    100 * pair.First.Value,
                    samples.Count(value => value < pair.Second) - 1,
                    samples.Count(value => value <= pair.Second) + 1
                )
            );
        });
    }

    [Fact]
    public void A_late_place_still_gets_every_target()
    {
        run.Project.WriteRelease(Make.Date("2023-12-30"), (place, week) =>
            place != "48" || week < Make.Date("2023-12-30")
        );

        var forecast = run.Make("submit: season");

        Assert.Empty(forecast.Rejected);
        Assert.Equal(
            4,
            Read(forecast).Where(each => each.Task.Location.Value == "48").DistinctBy(each => each.Task.Target).Count()
        );
    }

    [Fact]
    public void Rate_changes_use_the_hubs_populations_and_the_seasons_thresholds()
    {
        double Stable(string changes = "") =>
            Read(run.Make(changes)).First(each => each.Task.Target == "change").Prediction is CategoryPrediction shares
                ? shares.Values[shares.Categories.IndexOf("stable")]
                : double.NaN;

        Assert.InRange(Stable(), 0, 0.2);
        Assert.InRange(
            Stable(
                "targets: {change: {thresholds: {2023/24: {stable: [500], large: [900]}, 2024/25: {stable: [0], "
                    + "large: [0]}}}}"
            ),
            0.99,
            1
        );
        run.Hub.Write("auxiliary-data/locations.csv", "location,population\n06,900000000\n36,2000000\n48,3000000\n");
        Assert.InRange(Stable(), 0.99, 1);
    }

    [Fact]
    public void The_peak_is_at_least_the_highest_value_reported()
    {
        var forecast = run.Make(date: "2024-01-13");

        Assert.All(Read(forecast).Where(each => each.Task.Target == "peak size"), peak =>
            Assert.True(
                peak.Prediction.Values[0]
                    >= forecast.Snapshot.Signals["cases"].Series[peak.Task.Location].Values[^12..].ToArray().Max()
            )
        );
    }

    [Fact]
    public void Peak_weeks_of_another_season_are_left_out_with_a_warning()
    {
        run.Hub.Set(
            run.Hub.Round["model_tasks"][2]["output_type"]["pmf"]["output_type_id"],
            "required",
            """["2025-01-04", "2025-01-11"]"""
        );

        var forecast = run.Make();

        Assert.Contains(
            "\"peak week\" is left out. "
                + "The hub's categories, 2025-01-04 to 2025-01-11, belong to another season than 2023/24.",
            Warnings(forecast)
        );
        Assert.Equal(
            ["change: Pmf", "peak size: Quantile", "wk inc cases: Quantile", "wk inc cases: Sample"],
            Contents(forecast)
        );
    }

    [Fact]
    public void Another_signal_is_forecast_only_from_releases_that_were_out()
    {
        const string All = "hub: {targets: all}";
        void WriteVisits(string lastWeek) =>
            run.Project.Write(
                $"data/visits/{lastWeek}.csv",
                string.Join(
                    '\n',
                    File.ReadAllLines(run.Project.ReleaseOf(lastWeek))
                        .Select((line, index) => index == 0 ? line : $"{line}e-4")
                )
            );

        Assert.Contains("\"visits\" is left out.", Warnings(run.Make(All)));
        WriteVisits("2024-02-24");
        Assert.Contains("No release of \"visits\" was out", Warnings(run.Make(All)));
        WriteVisits("2023-12-30");
        var withLater = File.ReadAllText(run.Make(All, withHub: false).Paths[0]);
        File.Delete(run.Project.PathTo("data/visits/2024-02-24.csv"));

        Assert.Contains(",visits,", withLater);
        Assert.Equal(withLater, File.ReadAllText(run.Make(All, withHub: false).Paths[0]));
    }
}
