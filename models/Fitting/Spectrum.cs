using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Fitting;

/// <summary>
/// The eigendecomposition of a positive semi-definite matrix A, which solves (A + ridge·I)x = b for any ridge.
/// </summary>
internal sealed class Spectrum
{
    /// <summary>Eigenvalues below this share of the largest are rounding noise.</summary>
    private const double Noise = 1e-14;

    private readonly Matrix<double> vectors;

    public Spectrum(Matrix<double> matrix)
    {
        var decomposition = matrix.Evd(Symmetricity.Symmetric);
        vectors = decomposition.EigenVectors;
        Values = new double[matrix.RowCount];
        var floor = Math.Max(0, decomposition.EigenValues[Values.Length - 1].Real * Noise);
        for (var i = 0; i < Values.Length; i++)
        {
            Values[i] = decomposition.EigenValues[i].Real > floor ? decomposition.EigenValues[i].Real : 0;
        }
    }

    /// <summary>The eigenvalues in rising order.</summary>
    public double[] Values { get; }

    public bool HasFullRank => Values[0] > 0;

    /// <summary>A vector's coordinates along the eigenvectors.</summary>
    public Vector<double> Project(Vector<double> vector) => vectors.TransposeThisAndMultiply(vector);

    /// <summary>The shortest solution, given the right-hand side as <see cref="Project"/> returns it.</summary>
    public Vector<double> Solve(Vector<double> projected, double ridge = 0) =>
        vectors * projected.MapIndexed((i, coordinate) => coordinate * Reciprocal(i, ridge));

    /// <summary>The pseudo-inverse of A + ridge·I.</summary>
    public Matrix<double> Inverse(double ridge = 0) =>
        vectors.MapIndexed((_, j, cell) => cell * Reciprocal(j, ridge)).TransposeAndMultiply(vectors);

    private double Reciprocal(int index, double ridge) => Values[index] + ridge > 0 ? 1 / (Values[index] + ridge) : 0;
}
