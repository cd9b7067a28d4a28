using Flusion.Models.Fitting;

namespace Flusion.Models.Autoregression;

/// <summary>
/// X′X, X′y, y′y and n of the rows that share a noise level: all that the sampler needs, however long the series.
/// </summary>
/// <param name="equations">The rows, each added as its response and its predictors.</param>
internal sealed class RegressionSums(NormalEquations equations)
{
    private readonly double responseSquares = equations.SumOfSquares;

    /// <summary>X′X, row by row.</summary>
    public double[] Gram { get; } = equations.Gram().ToRowMajorArray();

    /// <summary>X′y.</summary>
    public double[] Moments { get; } = equations.Gradient.ToArray();

    public int Count { get; } = equations.Rows;

    /// <summary>|y − Xβ|².</summary>
    public double ResidualSquares(ReadOnlySpan<double> coefficients)
    {
        var width = Moments.Length;
        var squares = responseSquares;
        for (var i = 0; i < width; i++)
        {
            var row = Gram.AsSpan(i * width, i + 1);
            var belowDiagonal = 0.0;
            for (var j = 0; j < i; j++)
            {
                belowDiagonal += row[j] * coefficients[j];
            }

            squares += coefficients[i] * ((2 * (belowDiagonal - Moments[i])) + (row[i] * coefficients[i]));
        }

        return Math.Max(0, squares);
    }
}

/// <summary>A regression whose groups share the coefficients, while each has its own noise.</summary>
/// <param name="Width">The number of coefficients.</param>
/// <param name="Groups">The rows of each group.</param>
internal sealed record PooledRegression(int Width, IReadOnlyList<RegressionSums> Groups);
