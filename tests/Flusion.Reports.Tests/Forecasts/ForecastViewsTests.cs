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
