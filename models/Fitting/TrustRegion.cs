using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Fitting;

/// <summary>The end of a least-squares search.</summary>
/// <param name="Parameters">The best point found.</param>
/// <param name="Equations">The problem, linearised there.</param>
/// <param name="Converged">False if the evaluations ran out first.</param>
internal sealed record LeastSquaresFit(double[] Parameters, NormalEquations Equations, bool Converged);

/// <summary>
/// Bounded nonlinear least squares by the trust-region reflective method (Branch, Coleman and Li, 1999). MathNet's
/// Levenberg–Marquardt bends the parameters to meet bounds and wants the whole Jacobian; this needs only JᵀJ, and it is
/// the method behind the published fits, whose early stops can only be matched by taking the same steps.
/// </summary>
/// <param name="Tolerance">
/// Stop when a step changes the sum of squares or the parameters by less than this share.
/// </param>
/// <param name="MaxEvaluations">Give up after this many evaluations.</param>
internal sealed record TrustRegion(double Tolerance, int MaxEvaluations)
{
    private const double FlatGradient = 1e-8;
    private const double StartMargin = 1e-10;

    /// <returns>Null if the problem is not finite at the start.</returns>
    public LeastSquaresFit? Minimise(Func<double[], NormalEquations> linearise, double[] start, Box bounds)
    {
        var point = bounds.Inside(Vector<double>.Build.Dense(start), StartMargin);
        var equations = linearise(point.ToArray());
        if (!equations.IsFinite)
        {
            return null;
        }

        var model = new ReflectiveStep(equations, point, bounds);
        var size = point.PointwiseDivide(model.Scale).L2Norm();
        var radius = size > 0 ? size : 1;
        var ridge = 0.0;
        var converged = model.Steepness < FlatGradient;
        for (var evaluations = 1; evaluations < MaxEvaluations && !converged; evaluations++)
        {
            var scaledStep = model.Within(radius, ref ridge);
            var step = scaledStep.PointwiseMultiply(model.Scale);
            var length = scaledStep.L2Norm();
            if (!(length > 0 && double.IsFinite(length)))
            {
                return new LeastSquaresFit(point.ToArray(), equations, Converged: length == 0);
            }

            var candidate = bounds.Inside(point + step);
            var trial = linearise(candidate.ToArray());
            if (!trial.IsFinite)
            {
                radius = length / 4;
                continue;
            }

            var gain = (equations.SumOfSquares - trial.SumOfSquares) / 2;
            var expectedGain = -model.ChangeAt(scaledStep);
            var agreement = expectedGain > 0 ? gain / expectedGain : 0;
            converged =
                (gain < Tolerance * equations.SumOfSquares / 2 && agreement > 0.25)
                || step.L2Norm() < Tolerance * (Tolerance + point.L2Norm());

            var nextRadius =
                agreement < 0.25 ? length / 4
                : agreement > 0.75 && length > 0.95 * radius ? 2 * radius
                : radius;
            (ridge, radius) = (ridge * radius / nextRadius, nextRadius);
            if (gain > 0)
            {
                (point, equations) = (candidate, trial);
                model = new ReflectiveStep(equations, point, bounds);
                converged |= model.Steepness < FlatGradient;
            }
        }

        return new LeastSquaresFit(point.ToArray(), equations, converged);
    }
}
