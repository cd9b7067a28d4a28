using Flusion.Models.Ensembles;

namespace Flusion.Models.Tests.Ensembles;

public class SimplexWeightsTests
{
    private static readonly QuantileLevelSet Levels = new(0.1, 0.5, 0.9);

    [Fact]
    public void Squared_error_finds_the_true_mixture_and_shuns_a_runaway()
    {
        var random = new Seed(1).CreateRandom();
        var tasks = Enumerable
            .Range(0, 50)
            .Select(_ => (Low: random.NextDouble(), High: 5 * random.NextDouble()))
            .Select(pair => new PastTask(
                [Around(pair.Low, 1), Around(pair.High, 1), Around(1e200, 1)],
                (0.3 * pair.Low) + (0.7 * pair.High)
            ));

        Assert.Equal([0.3, 0.7, 0], SimplexWeights.ForSquaredError([.. tasks]), (expected, actual) =>
            Math.Abs(expected - actual) < 1e-6
        );
    }

    [Fact]
    public void WIS_mixes_a_narrow_and_a_wide_member_into_the_right_width()
    {
        // Outcomes are spread evenly over ±10, so the 80% interval is ±8: a third of the way from 2 to 20.
        var tasks = Enumerable
            .Range(-200, 401)
            .Select(step => new PastTask([Around(0, 2), Around(0, 20)], step / 20.0));

        Assert.Equal([2 / 3.0, 1 / 3.0], SimplexWeights.ForWis([.. tasks]), (expected, actual) =>
            Math.Abs(expected - actual) < 0.01
        );
    }

    private static QuantilePrediction Around(double median, double halfWidth) =>
        new(Levels, [median - halfWidth, median, median + halfWidth]);
}
