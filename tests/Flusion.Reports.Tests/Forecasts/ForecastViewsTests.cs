namespace Flusion.Reports.Tests;

public class ForecastViewsTests
{
    private static readonly PointPrediction Point = new(1);
    private static readonly CategoryPrediction Certain = new(["a"], [1]);

    [Fact]
    public void One_model_without_observations_gets_neither_a_map_nor_a_comparison() =>
        Assert.Equal(
            ["forecast-for-one-place", "every-place", "forecasts-round-by-round"],
            Pages.Write(Pages.Collection(Pages.Forecast(Point))).ViewIds
        );

    [Fact]
    public void No_change_is_measured_without_the_data_that_the_round_had()
    {
        var weeks = Make.WeeksUpTo(Make.Date("2023-12-30"), 1, 2);
        var signal = Make.Signal("cases", SignalUnit.Count, ("06", weeks), ("48", weeks));
        var forecasts = Pages.Collection(Pages.Forecast(Point), Pages.Forecast(Point, place: "48"));
        IEnumerable<string> ViewsWith(TargetHistory history) =>
            Pages.Write(forecasts with { HistoryOf = (_, _) => history }).ViewIds;

        Assert.DoesNotContain("expected-change", ViewsWith(new TargetHistory(signal)));
        Assert.Contains("expected-change", ViewsWith(new TargetHistory(signal) { KnownIn = _ => signal }));
    }

    [Fact]
    public void A_page_opens_on_a_model_and_a_place_that_have_a_forecast_in_the_newest_round()
    {
        ModelForecasts[] models =
        [
            new("stopped", [Pages.Forecast(Point, "2023-12-30", "US")]),
            new("active", [Pages.Forecast(Point, "2023-12-30", "06"), Pages.Forecast(Point, place: "48")]),
        ];

        var page = Pages.Write(new ForecastCollection(models, HubCalendar.FluSight, UnitedStates.Geography));

        var target = page.Data["forecasts"]["targets"][0];
        Assert.Equal(("active", "48"), ((string)target["firstModel"], (string)target["firstPlace"]));
    }

    [Fact]
    public void A_target_that_ended_before_the_newest_round_is_only_in_the_explorer()
    {
        var page = Pages.Write(
            Pages.Collection(
                Pages.Forecast(Point, "2023-12-30"),
                Pages.Forecast(Certain, target: "peak week", horizon: null)
            )
        );

        Assert.Equal(["timing-of-the-season", "forecasts-round-by-round"], page.ViewIds);
    }

    [Fact]
    public void Quantiles_probabilities_and_age_groups_of_one_target_get_different_names()
    {
        var forecast = Pages.Forecast(Point);
        var ofChildren = forecast with
        {
            Task = forecast.Task with { OtherIds = new OtherTaskIds([new("age", "0-4")]) },
        };

        var targets = Pages.Collection(forecast, ofChildren, Pages.Forecast(Certain)).Targets;

        Assert.Equal(["cases", "cases (age=0-4)", "cases (categories)"], targets.Select(target => target.Label));
    }
}
