using Flusion.Features;
using Flusion.Models.Research.Particles;

namespace Flusion.Models.Tests.Research.Particles;

public class ParticleSeirForecasterTests
{
    private static readonly ParticleSeirOptions Fixed = new() { Drift = 0, Particles = 600 };
    private static readonly DateOnly SeasonStart = Make.Date("2023-08-05");

    [Fact]
    public void The_peak_of_a_simulated_season_is_foreseen_three_weeks_ahead()
    {
        var season = Season();
        var peak = Array.IndexOf(season, season.Max());
        var result = Run(Fixed, [.. season, .. season[..(peak - 2)]]);
        var medians = Enumerable.Range(0, 20).Select(horizon => result.Quantiles(horizon).At(0.5)).ToList();
        Assert.InRange(medians.IndexOf(medians.Max()), 1, 3);
        Assert.InRange(medians.Max() / season.Max(), 0.75, 1.3);
        Assert.All(Enumerable.Range(0, 20), horizon =>
            Assert.InRange(
                season[peak - 2 + horizon],
                result.Quantiles(horizon).At(0.01),
                result.Quantiles(horizon).At(0.99)
            )
        );
    }

    [Fact]
    public void Past_horizons_get_the_fitted_curve()
    {
        var season = Season();
        var result = Run(Fixed, [.. season, .. season[..25]]);
        Assert.All(Enumerable.Range(1, 5), back =>
            Assert.InRange(result.Quantiles(-back).At(0.5) / season[25 - back], 0.8, 1.25)
        );
    }

    [Theory]
    [InlineData(new[] { 0.0, 0, 0, 0 })]
    [InlineData(new[] { 3, double.NaN, double.NaN, 0, 1e9, 2 })]
    public void Zeros_gaps_and_wild_values_give_finite_forecasts(double[] values) =>
        Assert.All(Run(new() { Particles = 100 }, values).AllValues(), value => Assert.InRange(value, 0, 1e15));

    [Fact]
    public void One_week_of_a_season_is_too_little() =>
        Assert.Equal(
            "it needs 2 weeks of the season and has 1",
            Run(Fixed, [.. Season(), 5]).LeftOut[new LocationCode("A")]
        );

    private static double[] Season()
    {
        var dynamics = new SeirDynamics(Fixed, 7, 1e6);
        var state = new SeirParticle { Susceptible = 1, Infectious = 1e-5 };
        return
        [
            .. Enumerable
                .Range(0, 52)
                .Select(_ => Math.Round(50 + (50_000 * dynamics.Run(ref state, 1.25 / Fixed.InfectiousDays)))),
        ];
    }

    private static ForecastResult Run(ParticleSeirOptions options, double[] values)
    {
        var series = new TimeSeries(SeasonStart, 7, values);
        var signal = Make.Signal("cases", SignalUnit.Count, ("A", series));
        var snapshot = Make.Snapshot(new Round(series.DateAt(series.Count), series.DateAt(series.Count - 1)), signal);
        return new ParticleSeirForecaster(options, new FeatureCatalog()).Forecast(
            snapshot,
            Make.Request(signal, [.. Enumerable.Range(-5, 25)]),
            Make.Context()
        );
    }
}
