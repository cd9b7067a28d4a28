using Flusion.Models.Ensembles;

namespace Flusion.Models.Tests.Ensembles;

public class EnsembleForecasterTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_place_needs_one_member_and_the_others_are_named(int threads)
    {
        var round = Make.WeeklyRound("2024-01-06");
        var series = Make.WeeksUpTo(round.Cutoff, 1, 2);
        var signal = Make.Signal("cases", default, ("A", series), ("B", series), ("C", series));
        var ensemble = new EnsembleForecaster(
            [("low", new Constant(2, "A", "B")), ("high", new Constant(6, "A"))],
            new Combiner(CombineMethod.Mean)
        );

        var result = ensemble.Forecast(
            Make.Snapshot(round, signal),
            Make.Request(signal, 0),
            Make.Context(threads: threads)
        );

        Assert.Equal(
            [("A", 4.0), ("B", 2.0)],
            result.Forecasts.Select(forecast => (forecast.Task.Location.Value, forecast.Prediction.Values[0]))
        );
        Assert.Equal(
            "The member high lacks B: it has too few weeks. The other members take its share.",
            Assert.Single(result.Warnings)
        );
        Assert.Equal("it has too few weeks (low and high)", result.LeftOut[new("C")]);
        Assert.Equal(["low", "high"], result.Members.Select(member => member.Name));
    }

    private sealed class Constant(double value, params string[] places) : IForecaster
    {
        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
            new([
                .. places.Select(place => new Forecast(
                    request.TaskFor(snapshot.Round, new(place), 0),
                    new PointPrediction(value)
                )),
            ])
            {
                LeftOut = request
                    .Locations.Where(place => !places.Contains(place.Value))
                    .ToDictionary(place => place, _ => "it has too few weeks"),
            };
    }
}
