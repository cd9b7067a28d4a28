using CsCheck;
using MathNet.Numerics.Statistics;
using static Flusion.Models.Tests.MadeForecast;

namespace Flusion.Models.Tests;

public sealed class JointPathsTests
{
    private static readonly LocationCode North = new("North");
    private static readonly LocationCode South = new("South");

    [Fact]
    public void Draws_keep_any_forecasts_quantiles() =>
        Gen.Select(Gen.Int[0, 40].Array[23], Gen.Int[0, 9].Array[1, 30])
            .ForAll(
                (values, history) =>
                {
                    var forecast = new QuantilePrediction(
                        QuantileLevelSet.Standard,
                        [.. values.Order().Select(value => (double)value)]
                    );
                    var made = new MadeForecast().With(
                        "North",
                        [.. history.Select(value => (double)value)],
                        [forecast]
                    );

                    var draws = made.Paths().Of(North).Draws[0];

                    Assert.All(draws, draw => Assert.True(draw >= 0 && double.IsInteger(draw)));
                    Assert.All(forecast.Levels.Zip(forecast.Values), pair =>
                        Assert.InRange(
                            Math.Round(1000 * pair.First.Value),
                            draws.Count(draw => draw < pair.Second),
                            draws.Count(draw => draw <= pair.Second)
                        )
                    );
                },
                count: 30
            );

    [Fact]
    public void Steps_of_a_random_walk_move_together_and_those_of_noise_do_not()
    {
        var level = 1000.0;
        var paths = new MadeForecast()
            .With("North", [.. Noise(300, 1).Select(shock => level += 10 * shock)])
            .With("South", [.. Noise(300, 2).Select(shock => 1000 + (10 * shock))])
            .Paths();

        Assert.Equal(Math.Sqrt(7 / 8.0), Correlation.Pearson(paths.Of(North).Draws[6], paths.Of(North).Draws[7]), 0.1);
        Assert.InRange(Correlation.Pearson(paths.Of(South).Draws[6], paths.Of(South).Draws[7]), -0.1, 0.35);
    }

    [Theory]
    [InlineData(300, 1, 0.85, 1)]
    [InlineData(300, 0, -0.15, 0.3)]
    [InlineData(300, -1, -0.85, -0.6)]
    [InlineData(1, -1, 0.25, 0.45)]
    public void Series_move_together_as_their_errors_did_or_else_as_the_prior_says(
        int weeks,
        int sign,
        double least,
        double most
    )
    {
        var shocks = Noise(weeks, 1);
        var others = sign == 0 ? Noise(weeks, 2) : [.. shocks.Select(shock => sign * shock)];

        var paths = new MadeForecast()
            .With("North", [.. shocks.Select(shock => 1000 + (10 * shock))])
            .With("South", [.. others.Select(shock => 5000 + (30 * shock))])
            .Paths();

        Assert.InRange(Correlation.Pearson(paths.Of(North).Draws[1], paths.Of(South).Draws[1]), least, most);
    }

    [Fact]
    public void A_revision_carries_on_by_its_share_of_the_later_spread()
    {
        var made = new MadeForecast().With("North", [1000], [Around(1000, 60), Around(1000, 100)], firstHorizon: -1);

        var paths = made.Paths().Of(North);

        Assert.Equal([MadeForecast.Round.Cutoff, MadeForecast.Round.ReferenceDate], paths.Dates);
        Assert.Equal(0.6, Correlation.Pearson(paths.Draws[0], paths.Draws[1]), 0.07);
    }

    [Fact]
    public void Draws_depend_on_the_seed_but_not_on_threads_or_on_later_steps()
    {
        var made = new MadeForecast().With("North", Weeks(99, Winter)).With("South", Weeks(60, Winter));
        made.Facts.Add(new(new("All"), Measure.Count) { Parts = [North, South] });
        var first = made.Paths().Of(new("All")).Draws;

        made.Forecasts.RemoveAll(forecast => forecast.Task.Horizon > 2);

        Assert.Equal(first[..3], made.Paths(threads: 3).Of(new("All")).Draws);
        Assert.NotEqual(first[..3], made.Paths(seed: 2).Of(new("All")).Draws);
    }

    [Fact]
    public void A_total_takes_the_reported_value_of_a_part_that_needs_no_nowcast()
    {
        var made = new MadeForecast()
            .With("North", [70])
            .With("South", [5, double.NaN], [Around(9, 2), Around(9, 3)], firstHorizon: -1);
        made.Facts.Add(new(new("All"), Measure.Count) { Parts = [North, South] });

        var paths = made.Paths();

        Assert.Equal(paths.Of(South).Draws[0].Select(draw => draw + 70), paths.Of(new("All")).Draws[0]);
    }

    [Fact]
    public void No_draw_of_a_percentage_passes_100()
    {
        var made = new MadeForecast().With("North", [95.5], 95, facts => facts with { IsWhole = false, Ceiling = 100 });

        Assert.Equal(100, made.Paths().Of(North).Draws[0].Max());
    }
}
