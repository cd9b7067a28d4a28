using CsCheck;
using Flusion.Models.Autoregression;
using Flusion.Models.Fitting;

namespace Flusion.Models.Tests.Autoregression;

public class RegressionSumsTests
{
    [Fact]
    public void The_residual_squares_equal_those_summed_row_by_row() =>
        Gen.Select(Gen.Double[-5, 5].Array[4].Array[1, 20], Gen.Double[-2, 2].Array[3])
            .ForAll(
                (rows, coefficients) =>
                {
                    var equations = new NormalEquations(3);
                    Array.ForEach(rows, row => equations.Add(row[3], row.AsSpan(0, 3)));
                    var plain = rows.Sum(row => Math.Pow(row[3] - coefficients.Zip(row, (a, b) => a * b).Sum(), 2));
                    Assert.Equal(plain, new RegressionSums(equations).ResidualSquares(coefficients), 1e-8);
                }
            );
}
