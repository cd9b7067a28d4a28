using Flusion.Models.Targets;

namespace Flusion.Models.Tests;

public sealed class ContinuedForecastTests
{
    [Fact]
    public void Later_weeks_start_where_the_weekly_forecast_ends_and_return_to_the_other_model()
    {
        var medians = Medians(follow: 1);

        Assert.Equal(200, medians[0]);
        Assert.InRange(medians[1], 170, 195);
        Assert.Equal(medians.OrderDescending(), medians);
        Assert.Equal(100, medians[^1], 1.0);
    }

    [Fact]
    public void A_lower_weight_gives_a_geometric_mean() => Assert.Equal(Math.Sqrt(210 * 110) - 10, Medians(0.5)[0], 9);

    private static List<double> Medians(double follow)
    {
        static List<Forecast> Flat(double median, int weeks) =>
            new MadeForecast().With("North", [1], Enumerable.Repeat(MadeForecast.Around(median, 10), weeks)).Forecasts;
        return ContinuedForecast.Of(Flat(200, 1), Flat(100, 40), follow).ConvertAll(each => each.Prediction.Values[11]);
    }
}
