namespace Flusion.Models.Autoregression;

/// <summary>X′X, X′y, y′y and n of the rows that share a noise level: all that the sampler needs, however long the series.</summary>
internal sealed class RegressionSums(int width)
{
    /// <summary>X′X, row by row.</summary>
    public double[] Gram { get; } = new double[width * width];

    /// <summary>X′y.</summary>
    public double[] Moments { get; } = new double[width];

    /// <summary>y′y.</summary>
    public double ResponseSquares { get; private set; }

    public int Count { get; private set; }

    public void Add(ReadOnlySpan<double> predictors, double response)
    {
        for (var i = 0; i < width; i++)
        {
            Moments[i] += predictors[i] * response;
            for (var j = 0; j < width; j++)
            {
                Gram[(i * width) + j] += predictors[i] * predictors[j];
            }
        }

        ResponseSquares += response * response;
        Count++;
    }

    /// <summary>|y − Xβ|².</summary>
    public double ResidualSquares(ReadOnlySpan<double> coefficients)
    {
        var squares = ResponseSquares;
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
