using CsCheck;

namespace Flusion.Features.Tests;

public class StandardisationTests
{
    [Fact]
    public void It_follows_the_published_formula_on_the_weeks_in_season()
    {
        // Season weeks 9 to 12: the first counts for neither the percentile nor the mean.
        var series = Make.WeeksUpTo(Make.Date("2023-10-21"), 9000, 10, 20, 40);
        var fitted = new PowerTransform().Fit(
            series,
            EpiCalendar.Mmwr,
            rateFactor: 0.1,
            new SignalRecipe { Offset = 0.5, Scale = 2 }
        );

        double[] roots = [Math.Pow(3.01, 0.25), Math.Pow(5.01, 0.25), Math.Pow(9.01, 0.25)];
        var divisor = roots[1] + (0.9 * (roots[2] - roots[1])) + 0.01;
        Assert.Equal((roots[2] - roots.Average()) / divisor, fitted.Apply(40), 1e-12);
    }

    [Fact]
    public void The_inverse_undoes_it() =>
        Gen.Select(Gen.Double[0, 1e5].Array[1, 30], Gen.Double[0.2, 1], Gen.Double[0, 1])
            .ForAll(
                (values, power, offset) =>
                {
                    var series = Make.WeeksUpTo(Make.Date("2023-12-30"), values);
                    var fitted = new PowerTransform { Power = power }.Fit(
                        series,
                        EpiCalendar.Mmwr,
                        0.02,
                        new SignalRecipe { Offset = offset, Scale = 4 }
                    );
                    Assert.All(values, value => Assert.Equal(value, fitted.Invert(fitted.Apply(value)), 1e-7));
                }
            );

    [Fact]
    public void A_series_of_zeros_stays_finite_and_nothing_inverts_to_a_negative_number()
    {
        var fitted = new PowerTransform().Fit(
            Make.WeeksUpTo(Make.Date("2023-12-30"), 0, 0, 0),
            EpiCalendar.Mmwr,
            1,
            new SignalRecipe()
        );

        Assert.Equal(0, fitted.Apply(0), 1e-12);
        Assert.All([-0.1, -1, -100], low => Assert.Equal(0, fitted.Invert(low)));
    }
}
