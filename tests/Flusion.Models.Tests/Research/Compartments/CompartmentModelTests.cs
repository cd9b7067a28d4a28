using Flusion.Models.Research.Compartments;
using Flusion.Models.Research.SingleSeries;

namespace Flusion.Models.Tests.Research.Compartments;

public class CompartmentModelTests
{
    private static readonly Rates Steady = new(0, 0.35, 0.004, 1 / 8.0, 1 / 18.0, 1);

    [Fact]
    public void It_foresees_the_turn_of_its_own_epidemic()
    {
        var curve = Curve(new Epidemic(Steady, new MobilityCurve([1, 1]), 1e6), stepDays: 1);

        var path = new Sirh1().Predict(new History(curve[..65]), 30);

        Assert.True(curve[94] < curve.Max());
        Assert.Equal(curve[94], path[29].Mean, curve[94] * 1e-3);
    }

    [Fact]
    public void The_published_forecast_is_a_day_short()
    {
        var curve = Curve(new Epidemic(Steady, new MobilityCurve([1, 1]), 1e6), stepDays: 1);

        Assert.Equal(
            curve[70],
            new Sirh1 { Published = true }
                .Predict(new History(curve[..65]), 7)[6]
                .Mean,
            curve[70] * 2e-3
        );
    }

    [Fact]
    public void Rates_stay_per_day_on_weekly_data_in_a_place_of_any_size()
    {
        var curve = Curve(
            new Epidemic(Steady with { BaseContact = 0.25, FirstInfectious = 300 }, new MobilityCurve([1, 1]), 4e6),
            stepDays: 7
        );

        var path = new Sirh1 { FitFirstInfectious = true }.Predict(new History(curve[..11], 7) { Population = 4e6 }, 3);

        Assert.Equal(curve[13], path[2].Mean, curve[13] * 1e-2);
    }

    [Fact]
    public void A_lockdown_that_has_not_yet_reached_the_hospitals_is_foreseen()
    {
        double[] mobility =
        [
            .. Enumerable
                .Range(0, 60)
                .Select(day =>
                    day switch
                    {
                        < 15 => 1,
                        < 50 => 0.8,
                        _ => 0.2,
                    }
                ),
        ];
        var rates = Steady with { MobilityContact = 0.5, BaseContact = 0.05, Admission = 0.1 };
        var curve = Curve(
            new Epidemic(rates, new MobilityCurve(mobility, DelayDays: 21), 1e6, onsetRate: 0.2),
            stepDays: 1
        );
        var history = new History(curve[..60])
        {
            Covariates = new Dictionary<string, double[]> { ["mobility"] = mobility },
        };

        Assert.Equal(
            curve[84],
            new SeirMobility { Mobility = "mobility" }
                .Predict(history, 25)[24]
                .Mean,
            curve[84] * 2e-2
        );
    }

    private static double[] Curve(Epidemic epidemic, int stepDays)
    {
        var people = epidemic.Start;
        var curve = new double[100 / stepDays];
        for (var step = 0; step < curve.Length; step++)
        {
            curve[step] = epidemic.Hospitalised(people).Value;
            epidemic.Advance(ref people, step * stepDays, stepDays);
        }

        return curve;
    }
}
