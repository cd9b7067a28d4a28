using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Fitting;

/// <summary>
/// A least-squares problem linearised at one point. Rows are added one by one, so the Jacobian J is never stored.
/// </summary>
internal sealed class NormalEquations(int parameters)
{
    private readonly double[] lowerGram = new double[parameters * parameters];
    private readonly double[] gradient = new double[parameters];

    public int Rows { get; private set; }

    public double SumOfSquares { get; private set; }

    public bool IsFinite => double.IsFinite(SumOfSquares) && Array.TrueForAll(lowerGram, double.IsFinite);

    /// <summary>Jᵀr: the gradient of half the sum of squares.</summary>
    public Vector<double> Gradient => Vector<double>.Build.Dense(gradient);

    public double ResidualVariance => SumOfSquares / Math.Max(1, Rows - parameters);

    /// <param name="residual">
    /// Fitted minus observed. A linear regression gives its response, and <see cref="Gradient"/> is then Xᵀy.
    /// </param>
    /// <param name="slopes">Its derivative by each parameter.</param>
    public void Add(double residual, ReadOnlySpan<double> slopes)
    {
        Rows++;
        SumOfSquares += residual * residual;
        for (var i = 0; i < gradient.Length; i++)
        {
            var slope = slopes[i];
            gradient[i] += slope * residual;
            var row = lowerGram.AsSpan(i * gradient.Length, i + 1);
            for (var j = 0; j < row.Length; j++)
            {
                row[j] += slope * slopes[j];
            }
        }
    }

    /// <summary>JᵀJ.</summary>
    public Matrix<double> Gram() =>
        Matrix<double>.Build.Dense(parameters, parameters, (i, j) =>
            lowerGram[(Math.Max(i, j) * parameters) + Math.Min(i, j)]
        );

    /// <summary>
    /// The pseudo-inverse of JᵀJ. It is taken with columns of unit length, so that the parameters' units do not decide
    /// the rank.
    /// </summary>
    public Matrix<double> InverseGram()
    {
        var gram = Gram();
        var scale = gram.Diagonal().Map(square => square > 0 ? 1 / Math.Sqrt(square) : 0);
        var inverse = new Spectrum(gram.MapIndexed((i, j, cell) => cell * scale[i] * scale[j])).Inverse();
        return inverse.MapIndexed((i, j, cell) => cell * scale[i] * scale[j]);
    }

    /// <summary>The covariance of the parameters, if this is the optimum.</summary>
    public Matrix<double> Covariance() => InverseGram() * ResidualVariance;
}
