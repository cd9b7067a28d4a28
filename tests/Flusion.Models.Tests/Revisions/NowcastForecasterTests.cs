using Flusion.Models.Revisions;

namespace Flusion.Models.Tests;

public class NowcastForecasterTests
{
    // A's newest week is between 70% and 90% complete; the other places' always is.
    private static readonly Snapshot Uncertain = Published.Snapshot(26, (place, release, age) =>
        place == "A" && age == 0 ? 0.7 + (0.05 * ((release + 2) % 5)) : 1
    );

    [Fact]
    public void The_published_week_gets_quantiles_as_wide_as_its_place_s_past_revisions()
    {
        var result = Run(Uncertain);

        // 800 was published, and the two places that are never revised hold the correction back a little.
        Assert.InRange(result.Quantiles(-1).At(0.5), 930, 1000);
        Assert.InRange(Width(result.Quantiles(-1)), 150, 450);
        Assert.InRange(Width(result.Quantiles(-1, "B")), 0, Width(result.Quantiles(-1)) / 4);
    }

    [Fact]
    public void The_model_starts_from_the_corrected_value_and_the_two_errors_add_in_squares()
    {
        var (result, narrow) = (Run(Uncertain), Run(Uncertain, widen: false));
        var (newest, ahead) = (result.Quantiles(-1), result.Quantiles(0));

        Assert.Equal(newest.At(0.5), ahead.At(0.5), 1e-6);
        Assert.Equal(190, Width(narrow.Quantiles(0)), 1e-6);
        Assert.Equal(double.Hypot(95, newest.At(0.975) - newest.At(0.5)), ahead.At(0.975) - ahead.At(0.5), 0.5);
    }

    [Fact]
    public void Without_earlier_releases_it_is_the_model_itself()
    {
        var single = Published.Snapshot(1, (_, _, _) => 1);

        Assert.Equal(
            new AroundLastValue().Forecast(single, Request(single), Make.Context()).AllValues(),
            Run(single).AllValues()
        );
    }

    private static double Width(QuantilePrediction quantiles) => quantiles.At(0.975) - quantiles.At(0.025);

    private static ForecastRequest Request(Snapshot snapshot) =>
        Make.Request(snapshot.Signals[Published.Signal], -1, 0);

    private static ForecastResult Run(Snapshot snapshot, bool widen = true) =>
        new NowcastForecaster(new RevisionOptions(), new AroundLastValue()) { Widens = widen }.Forecast(
            snapshot,
            Request(snapshot),
            Make.Context()
        );

    private sealed class AroundLastValue : IForecaster
    {
        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
            new([
                .. request.Locations.Select(place => new Forecast(
                    request.TaskFor(snapshot.Round, place, 0),
                    new QuantilePrediction(
                        request.Levels,
                        [
                            .. request.Levels.Select(level =>
                                snapshot.Value(place.Value, 0) + (200 * (level.Value - 0.5))
                            ),
                        ]
                    )
                )),
            ]);
    }
}
