using Flusion.Models.Paths;

namespace Flusion.Models.Tests;

public sealed class AddedUpForecasterTests
{
    [Theory]
    [InlineData(300, 300)]
    [InlineData(400, 500)]
    public void A_nation_is_the_sum_of_its_places_only_if_its_data_are(double reported, double median)
    {
        var made = new MadeForecast().With("06", [100], 100).With("36", [200], 200).With("US", [reported], 500);
        var geography = new Geography([new Location(new("US"), "US") { Scale = SpatialScale.Nation }]);
        var snapshot = new Snapshot(MadeForecast.Round, EpiCalendar.Mmwr, geography, [made.Signal]);

        var forecasts = AddedUpForecaster.AddUp(made.Forecasts, snapshot, "cases", Make.Context());

        Assert.Equal(made.Forecasts[..16], forecasts.Take(16));
        Assert.All(forecasts.Skip(16), nation =>
            Assert.Equal(median, ((QuantilePrediction)nation.Prediction).At(0.5), 3.0)
        );
    }
}
