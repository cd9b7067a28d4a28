namespace Flusion.Core.Tests.Forecasts;

public class ForecastFilterTests
{
    private static readonly ModelForecasts[] Models = [Model("all", 0, 1, 2), Model("most", 0, 1), Model("few", 2)];

    [Fact]
    public void Two_of_three_tasks_meet_a_share_of_two_thirds() =>
        Assert.Equal(
            ["all", "most"],
            new ForecastFilter { MinSubmitted = 2 / 3.0 }
                .Apply(Models)
                .Select(model => model.ModelId)
        );

    [Fact]
    public void The_share_is_of_the_tasks_that_pass_the_other_filters() =>
        Assert.Equal(
            ["all", "few"],
            new ForecastFilter { MinSubmitted = 1, Horizons = [2] }
                .Apply(Models)
                .Select(model => model.ModelId)
        );

    private static ModelForecasts Model(string id, params int[] horizons) =>
        new(
            id,
            [
                .. horizons.Select(horizon => new Forecast(
                    new ForecastTask(default, "cases", new LocationCode("A"), horizon, null),
                    new PointPrediction(1)
                )),
            ]
        );
}
