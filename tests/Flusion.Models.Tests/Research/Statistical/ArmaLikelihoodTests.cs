using CsCheck;
using Flusion.Models.Research.Statistical;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Tests.Research.Statistical;

public class ArmaLikelihoodTests
{
    [Fact]
    public void It_equals_the_density_of_the_whole_covariance_matrix()
    {
        var partials = Gen.Double[-0.6, 0.6].Array[0, 3];
        Gen.Select(partials, partials, Gen.Int[-20, 20].Array[12])
            .ForAll(
                (ar, ma, counts) =>
                {
                    double[] values = [.. counts, 21];
                    var likelihood = new ArmaLikelihood(new ArmaProcess(ar, ma, values.Length), values, hasMean: true);

                    var covariance = Covariance(likelihood.Process, values.Length).Cholesky();
                    var ones = Vector<double>.Build.Dense(values.Length, 1);
                    var mean =
                        ones * covariance.Solve(Vector<double>.Build.Dense(values)) / (ones * covariance.Solve(ones));
                    var centred = Vector<double>.Build.Dense(values) - mean;
                    var variance = centred * covariance.Solve(centred) / values.Length;
                    Assert.Equal(mean, likelihood.Mean, 1e-5);

                    // Both sides are -2 ln L, less the same constant.
                    var meanSquare = likelihood.Residuals.Average(residual => residual * residual);
                    Assert.Equal(
                        (values.Length * Math.Log(variance)) + covariance.DeterminantLn,
                        values.Length * Math.Log(meanSquare),
                        1e-5
                    );
                },
                count: 40
            );
    }

    /// <summary>From the process written as a long sum of past shocks.</summary>
    private static Matrix<double> Covariance(ArmaProcess process, int size)
    {
        var responses = new double[1500];
        for (var lag = 0; lag < responses.Length; lag++)
        {
            responses[lag] =
                process.Ma.ElementAtOrDefault(lag)
                + process.Ar.Take(lag).Select((weight, i) => weight * responses[lag - i - 1]).Sum();
        }

        var byLag = Enumerable
            .Range(0, size)
            .Select(lag => responses.Zip(responses.Skip(lag), (one, other) => one * other).Sum())
            .ToArray();
        return Matrix<double>.Build.Dense(size, size, (i, j) => byLag[Math.Abs(i - j)]);
    }
}
