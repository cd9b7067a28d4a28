using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Fitting;

/// <summary>
/// The quadratic model of a least-squares problem around a point, and the best step on it. Steps are in scaled
/// variables, which shrink as a parameter nears the bound that it is heading for.
/// </summary>
internal sealed class ReflectiveStep
{
    private readonly Vector<double> point;
    private readonly Box bounds;
    private readonly Vector<double> gradient;
    private readonly Matrix<double> curvature;
    private Spectrum? spectrum;

    public ReflectiveStep(NormalEquations equations, Vector<double> point, Box bounds)
    {
        (this.point, this.bounds) = (point, bounds);
        var slope = equations.Gradient;
        var room = point.MapIndexed((i, value) => bounds.Room(i, value, slope[i]), Zeros.Include);
        Scale = room.Map(distance => double.IsNaN(distance) ? 1 : Math.Sqrt(distance));
        gradient = slope.PointwiseMultiply(Scale);
        Steepness = gradient.PointwiseMultiply(Scale).InfinityNorm();
        curvature = equations.Gram();
        curvature.MapIndexedInplace(
            (i, j, cell) => (cell * Scale[i] * Scale[j]) + (i == j && !double.IsNaN(room[i]) ? Math.Abs(slope[i]) : 0)
        );
    }

    /// <summary>What a scaled step is multiplied by to give a step in the parameters.</summary>
    public Vector<double> Scale { get; }

    /// <summary>Zero at an optimum, also at one on a bound.</summary>
    public double Steepness { get; }

    /// <summary>The predicted change of half the sum of squares.</summary>
    public double ChangeAt(Vector<double> step) => (gradient * step) + (step * (curvature * step) / 2);

    /// <summary>The best step that stays inside both the radius and the bounds.</summary>
    /// <param name="radius">The longest step that the model is trusted for.</param>
    /// <param name="ridge">The last step's Levenberg–Marquardt damping, as a first guess; then this step's.</param>
    public Vector<double> Within(double radius, ref double ridge)
    {
        var step = Unbounded(radius, ref ridge);
        var (stride, blocked) = Reach(point, step);
        if (stride >= 1)
        {
            return step;
        }

        // A bound is in the way: stop short of it, bounce off it, or go straight downhill.
        var keepInside = Math.Max(0.995, 1 - Steepness);
        var toBound = step * stride;
        List<Vector<double>> candidates = [toBound * keepInside];

        var reflected = step.Clone();
        reflected[blocked] = -reflected[blocked];
        var toRim = StrideToRim(toBound, reflected, radius);
        var toNextBound = Reach(point + toBound.PointwiseMultiply(Scale), reflected).Stride;
        var least = (1 - keepInside) * stride / Math.Min(toRim, toNextBound);
        var most = toNextBound <= toRim ? keepInside * toNextBound : toRim;
        if (most > 0 && least <= most)
        {
            candidates.Add(LowestAlong(toBound, reflected, least, most));
        }

        var downhill = -gradient;
        (toRim, toNextBound) = (radius / downhill.L2Norm(), Reach(point, downhill).Stride);
        candidates.Add(LowestAlong(downhill * 0, downhill, 0, toNextBound < toRim ? keepInside * toNextBound : toRim));
        return candidates.MinBy(ChangeAt)!;
    }

    private static double StrideToRim(Vector<double> from, Vector<double> direction, double radius)
    {
        var square = direction * direction;
        var cross = from * direction;
        return (Math.Sqrt(Math.Max(0, (cross * cross) - (square * ((from * from) - (radius * radius))))) - cross)
            / square;
    }

    private (double Stride, int Parameter) Reach(Vector<double> from, Vector<double> direction) =>
        bounds.Reach(from, direction.PointwiseMultiply(Scale));

    private Vector<double> LowestAlong(Vector<double> from, Vector<double> direction, double least, double most)
    {
        var bent = curvature * direction;
        var slope = (gradient * direction) + (from * bent);
        var bend = direction * bent;
        return from
            + (
                direction
                * (
                    bend > 0 ? Math.Clamp(-slope / bend, least, most)
                    : slope < 0 ? most
                    : least
                )
            );
    }

    /// <summary>
    /// The Gauss–Newton step if it is short enough, or else Moré's search for the damping that makes it so.
    /// </summary>
    private Vector<double> Unbounded(double radius, ref double ridge)
    {
        spectrum ??= new Spectrum(curvature);
        var projected = spectrum.Project(-gradient);
        var lowest = 0.0;
        var highest = projected.L2Norm() / radius;
        if (spectrum.HasFullRank)
        {
            var (length, slope) = StepLength(projected, spectrum.Values, 0);
            if (length <= radius)
            {
                ridge = 0;
                return spectrum.Solve(projected);
            }

            lowest = (radius - length) / slope;
        }

        for (var round = 0; round < 10; round++)
        {
            if (ridge <= 0 || ridge < lowest || ridge > highest)
            {
                ridge = Math.Max(0.001 * highest, Math.Sqrt(lowest * highest));
            }

            var (length, slope) = StepLength(projected, spectrum.Values, ridge);
            var newton = (length - radius) / slope;
            highest = length < radius ? ridge : highest;
            lowest = Math.Max(lowest, ridge - newton);
            ridge -= length * newton / radius;
            if (Math.Abs(length - radius) < 0.01 * radius)
            {
                break;
            }
        }

        var step = spectrum.Solve(projected, ridge);
        return step * (radius / step.L2Norm());
    }

    private static (double Length, double Slope) StepLength(
        Vector<double> projected,
        double[] eigenvalues,
        double ridge
    )
    {
        double square = 0,
            change = 0;
        for (var i = 0; i < eigenvalues.Length; i++)
        {
            var coordinate = projected[i] / (eigenvalues[i] + ridge);
            square += coordinate * coordinate;
            change -= coordinate * coordinate / (eigenvalues[i] + ridge);
        }

        return (Math.Sqrt(square), change / Math.Sqrt(square));
    }
}
