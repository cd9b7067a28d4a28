namespace Flusion.Evaluation.Tests.Comparison;

public class PermutationTestTests
{
    [Fact]
    public void It_comes_close_to_trying_every_swap()
    {
        double[] differences = [1.5, -0.3, 2.2, -4, -1, 3.1, 0.7, 5];
        var exact = Enumerable
            .Range(0, 256)
            .Average(swaps =>
                Math.Abs(differences.Select((each, i) => ((swaps >> i) & 1) == 1 ? -each : each).Sum())
                >= differences.Sum() - 1e-9
                    ? 1
                    : 0
            );
        Assert.Equal(exact, PermutationTest.PValue(differences, new Seed(1).CreateRandom()), 0.05);
    }

    [Theory]
    [InlineData(1, 0.001)]
    [InlineData(0, 1)]
    public void Its_values_run_from_a_thousandth_to_one(double difference, double expected) =>
        Assert.Equal(
            expected,
            PermutationTest.PValue([.. Enumerable.Repeat(difference, 70)], new Seed(1).CreateRandom())
        );
}
