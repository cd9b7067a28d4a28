using CsCheck;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class LevelChangesTests
{
    [Fact]
    public void Three_weeks_or_more_that_agree_are_a_new_level_and_are_never_replaced() =>
        Gen.Select(Gen.OneOf(0.02, 0.1, 0.3, 4, 30), Gen.Int[3, 12], Gen.OneOf(1, 6), Gen.Int[1, 1000])
            .ForAll(
                (factor, weeks, places, seed) =>
                {
                    var doubts = new Panel(places, 1000, seed)
                        .EndingWith([.. Enumerable.Repeat(factor, weeks)])
                        .Doubts();

                    Assert.DoesNotContain(doubts.SelectMany(doubt => doubt.Values), value => value.IsReplaced);
                    Assert.True(weeks < 4 || doubts.Count == 0);
                },
                count: 40
            );

    [Theory]
    [InlineData(0.1, 0.1)]
    [InlineData(0.2, 0.01, 0.2)]
    [InlineData(0.0, 0, 0)]
    public void Two_weeks_or_weeks_that_disagree_or_zeros_are_still_replaced(params double[] factors)
    {
        var doubts = new Panel().EndingWith(factors).Doubts();

        Assert.Equal(factors.Length, doubts.SelectMany(doubt => doubt.Values).Count(value => value.IsReplaced));
    }

    [Fact]
    public void A_smooth_wave_raises_no_doubt() =>
        Gen.Select(Gen.OneOf(30.0, 800, 50_000), Gen.Double[3, 10], Gen.Int[20, 150])
            .ForAll(
                (peak, width, weeks) =>
                {
                    double At(int week) =>
                        peak * (0.03 + Math.Exp(-Math.Pow(Math.IEEERemainder(week - 20, 52) / width, 2) / 2));
                    var series = Make.WeeksUpTo(
                        Panel.Round.Cutoff,
                        [.. Enumerable.Range(0, weeks).Select(week => Math.Round(At(week)))]
                    );

                    var doubts = Panel.DoubtsOf(Make.Signal("cases", SignalUnit.Count, ("A", series)));

                    Assert.Empty(doubts);
                },
                count: 60
            );

    [Fact]
    public void Beds_that_follow_exactly_from_admissions_raise_hardly_any_doubt()
    {
        var random = new Random(1);
        TimeSeries Beds(double peak)
        {
            var occupied = 0;
            var days = new double[800];
            for (var day = 0; day < days.Length; day++)
            {
                var admissions = peak * (0.005 + Math.Exp(-Math.Pow(Math.IEEERemainder(day - 120, 365) / 30, 2) / 2));
                occupied += Poisson.Sample(random, admissions) - Binomial.Sample(random, 0.18, occupied);
                days[day] = occupied;
            }

            return new TimeSeries(Panel.Round.Cutoff.AddDays(1 - days.Length), 1, days);
        }

        var beds = Make.Signal(
            "beds",
            SignalUnit.Count,
            [.. Enumerable.Range(1, 10).Select(place => ($"{place}", Beds(3 * place)))]
        );

        // Of 8,000 values.
        Assert.InRange(Panel.DoubtsOf(beds).Sum(doubt => doubt.Values.Count), 0, 4);
    }
}
