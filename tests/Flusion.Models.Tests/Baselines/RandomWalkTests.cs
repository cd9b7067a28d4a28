using CsCheck;
using Flusion.Models.Baselines;

namespace Flusion.Models.Tests.Baselines;

public class RandomWalkTests
{
    [Fact]
    public void The_exact_first_step_equals_the_simulated_one() =>
        Gen.Select(Gen.Double[0, 50], Gen.Double[-30, 30].Array[1, 12], Gen.Bool, Gen.Enum<StepDrawing>())
            .ForAll(
                (start, changes, symmetrise, drawing) =>
                {
                    var walk = new RandomWalk(start, changes, symmetrise) { Drawing = drawing };
                    var simulated = SampleQuantile.SortAndRead(
                        walk.Walk(301, new Random(1)).First(),
                        QuantileLevelSet.Standard
                    );
                    Assert.Equal(simulated, walk.FirstStepQuantiles(QuantileLevelSet.Standard, 301), (a, b) =>
                        Math.Abs(a - b) < 1e-9
                    );
                },
                count: 50
            );

    [Fact]
    public void The_variance_grows_by_that_of_one_step()
    {
        // Interpolating between -3 and 3 gives uniform steps, whose variance is 3.
        var fourth = new RandomWalk(100, [3], symmetrise: true).Walk(20_000, new Random(1)).ElementAt(3);
        Assert.InRange(fourth.Average(position => Math.Pow(position - 100, 2)), 11.6, 12.4);
    }

    [Fact]
    public void A_walk_that_is_floored_at_first_still_keeps_its_median()
    {
        var third = new RandomWalk(2, [20], symmetrise: true) { FloorsFirstStep = true }
            .Walk(1001, new Random(1))
            .ElementAt(2);
        Assert.Equal(2, SampleQuantile.Of(third, 0.5), 9);
        Assert.Equal(0, third.Min());
    }

    [Fact]
    public void No_change_reaches_across_a_gap() =>
        Assert.Equal([1.0, 3], RandomWalk.ChangesOf(Make.WeeksUpTo(Make.Date("2024-01-06"), 1, 2, double.NaN, 50, 53)));
}
