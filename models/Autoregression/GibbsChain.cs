using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Flusion.Models.Autoregression;

/// <summary>One draw from the posterior.</summary>
/// <param name="Coefficients">For each regression, its coefficients.</param>
/// <param name="Noise">For each regression, the standard deviation σ of each group.</param>
/// <param name="PriorScale">The standard deviation ξ of all coefficients' prior.</param>
internal sealed record PosteriorDraw(double[][] Coefficients, double[][] Noise, double PriorScale);

/// <summary>
/// Samples regressions whose coefficients have the prior Normal(0, ξ), with half-Cauchy(1) priors on ξ and on each σ.
/// A half-Cauchy scale s is the mixture s² | a ~ InverseGamma(½, 1/a), a ~ InverseGamma(½, 1), which makes every
/// conditional conjugate (Makalic and Schmidt, 2016).
/// </summary>
internal sealed class GibbsChain(IReadOnlyList<PooledRegression> regressions, Random random)
{
    // A series that the model fits exactly would drive its variance to zero, where the posterior is improper.
    private const double LeastVariance = 1e-8;

    public PosteriorDraw[] Run(int warmup, int draws, CancellationToken cancellation)
    {
        // Chains start far apart, so that their agreement means something.
        var state = new PosteriorDraw(
            [],
            [.. regressions.Select(regression => regression.Groups.Select(_ => Scatter()).ToArray())],
            Scatter()
        );
        var kept = new PosteriorDraw[draws];
        for (var sweep = -warmup; sweep < draws; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            state = Sweep(state);
            if (sweep >= 0)
            {
                kept[sweep] = state;
            }
        }

        return kept;
    }

    private double Scatter() => Math.Exp(ContinuousUniform.Sample(random, -3, 2));

    private PosteriorDraw Sweep(PosteriorDraw state)
    {
        var coefficients = new double[regressions.Count][];
        var noise = new double[regressions.Count][];
        for (var r = 0; r < regressions.Count; r++)
        {
            var groups = regressions[r].Groups;
            coefficients[r] = DrawCoefficients(regressions[r], state.Noise[r], state.PriorScale);
            noise[r] = new double[groups.Count];
            for (var g = 0; g < groups.Count; g++)
            {
                noise[r][g] = DrawScale(state.Noise[r][g], groups[g].Count, groups[g].ResidualSquares(coefficients[r]));
            }
        }

        var squares = coefficients.Sum(values => values.Sum(value => value * value));
        return new PosteriorDraw(
            coefficients,
            noise,
            DrawScale(state.PriorScale, coefficients.Sum(values => values.Length), squares)
        );
    }

    private double[] DrawCoefficients(PooledRegression regression, double[] noise, double priorScale)
    {
        var precision = DenseMatrix.CreateDiagonal(regression.Width, regression.Width, 1 / (priorScale * priorScale));
        var moments = new DenseVector(regression.Width);
        for (var g = 0; g < noise.Length; g++)
        {
            var weight = 1 / (noise[g] * noise[g]);
            AddWeighted(precision.Values, regression.Groups[g].Gram, weight);
            AddWeighted(moments.Values, regression.Groups[g].Moments, weight);
        }

        // With P = LL′ and standard normal z, P⁻¹(m + Lz) has the mean P⁻¹m and the covariance P⁻¹.
        var cholesky = precision.Cholesky();
        for (var column = 0; column < regression.Width; column++)
        {
            var normal = Normal.Sample(random, 0, 1);
            for (var row = column; row < regression.Width; row++)
            {
                moments[row] += cholesky.Factor.At(row, column) * normal;
            }
        }

        return cholesky.Solve(moments).ToArray();
    }

    /// <summary>Draws the mixing variable, then the scale of <paramref name="count"/> centred normal values.</summary>
    private double DrawScale(double current, int count, double sumOfSquares)
    {
        var inverseMixing = Exponential.Sample(random, 1 + (1 / (current * current)));
        var precision = Gamma.Sample(random, (count + 1) / 2.0, inverseMixing + (sumOfSquares / 2));
        return Math.Sqrt(Math.Max(LeastVariance, 1 / precision));
    }

    private static void AddWeighted(double[] total, double[] values, double weight)
    {
        for (var i = 0; i < total.Length; i++)
        {
            total[i] += weight * values[i];
        }
    }
}
