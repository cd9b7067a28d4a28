using MathNet.Numerics;

namespace Flusion.Features.Tests;

public class TaylorFitTests
{
    [Theory]
    [InlineData(2, 4, 0)]
    [InlineData(2, 6, 1)]
    [InlineData(1, 3, 2)]
    [InlineData(1, 5, 0)]
    [InlineData(3, 4, 0)]
    public void Coefficients_equal_a_direct_least_squares_solve(int degree, int window, int lag)
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var table = Table.Of(
                "2024-01-06",
                Table.Noise(12, seed),
                new TaylorFit
                {
                    Degree = degree,
                    Windows = [window],
                    Lags = [lag],
                }
            );
            var values = table.Series[0].Values.Values[^(window + lag)..^lag].ToArray();
            var polynomial = Fit.Polynomial(
                [.. Enumerable.Range(1 - window, window).Select(x => (double)x)],
                values,
                degree
            );

            Assert.Equal(degree + 1, table.Names.Count);
            Assert.All(table.Newest().Index(), term =>
                Assert.Equal(polynomial[term.Index] * SpecialFunctions.Factorial(term.Index), term.Item, 1e-6)
            );
        }
    }

    [Fact]
    public void Terms_can_be_left_out() =>
        Assert.Equal(
            ["taylor_d2_w4_c1", "taylor_d2_w4_c1_lag1", "taylor_d2_w4_c2", "taylor_d2_w4_c2_lag1"],
            Table
                .Of(
                    "2024-01-06",
                    Table.Noise(6),
                    new TaylorFit
                    {
                        Degree = 2,
                        Windows = [4],
                        Terms = [1, 2],
                        Lags = [0, 1],
                    }
                )
                .Names
        );
}
