namespace Flusion.Features.Tests;

public class SignalRecipeTests
{
    private static readonly Round Round = Make.WeeklyRound("2023-08-19");

    [Fact]
    public void A_product_exists_only_where_both_signals_do()
    {
        var snapshot = Make.Snapshot(
            Round,
            Make.Signal(
                "ili",
                SignalUnit.Rate,
                ("01", Make.WeeksUpTo(Round.Cutoff, 2, 4, 6)),
                ("02", Make.WeeksUpTo(Round.Cutoff, 1))
            ),
            Make.Signal("positivity", SignalUnit.Rate, ("01", Make.WeeksUpTo(Round.Cutoff, 25, 50)))
        );
        var product = new SignalRecipe { From = "ili", TimesPercent = "positivity" }.Adjust("ili_plus", snapshot);

        Assert.Equal([double.NaN, 1, 3], Assert.Single(product.Series).Value.Values.ToArray());
        Assert.Null(new SignalRecipe { From = "ili", TimesPercent = "absent" }.Adjust("ili_plus", snapshot));
    }

    [Fact]
    public void The_burden_factor_makes_a_season_add_up_to_its_estimate_and_other_seasons_are_left_out()
    {
        var nation = new Location(new("N"), "Nation") { Scale = SpatialScale.Nation, Population = 1e9 };
        var snapshot = new Snapshot(
            Round,
            EpiCalendar.Mmwr,
            new Geography([nation]),
            [
                Make.Signal(
                    "rates",
                    SignalUnit.Rate,
                    ("N", Make.WeeksUpTo(Round.Cutoff, 1, 3, 5, 5)),
                    ("01", Make.WeeksUpTo(Round.Cutoff, 2, 2, 2, 2))
                ),
                Make.Signal("burden", SignalUnit.Count, ("N", Make.WeeksUpTo(Make.Date("2023-07-29"), 240))),
            ]
        );
        var recipe = new SignalRecipe
        {
            Burden = new()
            {
                Estimates = "burden",
                Population = new Dictionary<Season, double> { [new(2022)] = 2e6 },
            },
        };

        Assert.Equal(
            [6, 6, double.NaN, double.NaN],
            recipe.Adjust("rates", snapshot).Series[new("01")].Values.ToArray()
        );
    }

    [Theory]
    [InlineData(SignalUnit.Count, 2e6, 0.05)]
    [InlineData(SignalUnit.Count, null, 1)]
    [InlineData(SignalUnit.Rate, 2e6, 1)]
    public void Only_counts_with_a_population_become_rates(SignalUnit unit, double? population, double factor) =>
        Assert.Equal(
            factor,
            new SignalRecipe().RateFactor(unit, new Location(new("01"), "Place") { Population = population })
        );
}
