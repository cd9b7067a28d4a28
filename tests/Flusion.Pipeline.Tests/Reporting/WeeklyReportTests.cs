using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tests;

public class WeeklyReportTests
{
    [Fact]
    public void It_has_the_members_the_warnings_and_what_the_trees_use_and_nothing_published_after_the_round()
    {
        using var project = new SmallProject();
        project.WriteRelease(Make.Date("2023-12-30"), (place, week) => place != "48" || week < Make.Date("2023-12-30"));

        var forecast = WeeklyForecast.Make(
            new RunOptions { Data = project.Data, Config = project.Config, Caveat = "Made up." }, "2024-01-06", project.PathTo("out"));

        var page = WrittenReport.Read(forecast.Paths[^1]);
        var submitted = forecast.Submissions[0].Forecasts.First(each => each.Task is { Location.Value: "06", Horizon: 0 });
        Assert.Equal(["Local-flusion", "Local-gbq", "Local-arx"], page.Models);
        Assert.Equal(((QuantilePrediction)submitted.Prediction).At(0.5), (double)page.Place("06")["forecasts"][0][4][5]);
        Assert.Matches("(?s)Made up.*Not validated.*1 week late, for Texas.*Expected change", page.Body);
        Assert.Equal(
            forecast.Snapshot.Signals["cases"].Series[new LocationCode("06")].Values.ToArray(), page.Place("06")["latest"].AsArray().GetValues<double>());
        Assert.Equal(1, page.Rows("importance-of-feature-sets").Where(row => (string)row["measure"] == "gain").Sum(row => (double)row["share"]), 5);
        Assert.Equal("2023-12-30", page.Rows("signals-after-standardisation").Max(row => (string)row["week_end"]));
    }
}
