using Flusion.Models.Fitting;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Ensembles;

/// <summary>
/// Weights that are not negative and sum to 1, chosen to make the weighted mean of the members best on past tasks.
/// </summary>
internal static class SimplexWeights
{
    private const int MostSweeps = 5_000;
    private const int MostReweightings = 100;
    private const double Settled = 1e-5;

    /// <summary>The least squared error of the median.</summary>
    public static double[] ForSquaredError(IReadOnlyList<PastTask> tasks)
    {
        var members = tasks[0].Members.Count;
        var equations = new NormalEquations(members);
        foreach (var task in tasks)
        {
            equations.Add(0, [.. task.Members.Select(member => PastTask.Bounded(member.At(0.5) - task.Observed))]);
        }

        var gram = equations.Gram();
        var best = gram.Diagonal().MinimumIndex();
        return Minimise(
            gram,
            equations.Gradient,
            [.. Enumerable.Range(0, members).Select(member => member == best ? 1.0 : 0)]
        );
    }

    /// <summary>
    /// The least WIS. The pinball loss of an error e lies below the parabola e²/4|e₀| + (½ − level)e + |e₀|/4 and
    /// touches it at e₀, so minimising the parabolas again and again lowers the loss every time (Hunter and Lange,
    /// 2000).
    /// </summary>
    public static double[] ForWis(IReadOnlyList<PastTask> tasks)
    {
        var rows = tasks.SelectMany(ErrorsByLevel).ToList();
        var smallestError = 1e-6 * (1 + tasks.Average(task => Math.Abs(task.Observed)));
        var weights = ForSquaredError(tasks);
        var scaled = new double[weights.Length];
        var change = 1.0;
        for (var round = 0; round < MostReweightings && change > Settled; round++)
        {
            var equations = new NormalEquations(weights.Length);
            foreach (var (level, errors) in rows)
            {
                var error = 0.0;
                for (var member = 0; member < errors.Length; member++)
                {
                    error += weights[member] * errors[member];
                }

                var root = Math.Sqrt(2 * Math.Max(smallestError, Math.Abs(error)));
                for (var member = 0; member < errors.Length; member++)
                {
                    scaled[member] = errors[member] / root;
                }

                equations.Add((0.5 - level) * root, scaled);
            }

            var next = Minimise(equations.Gram(), equations.Gradient, [.. weights]);
            change = MathNet.Numerics.Distance.Chebyshev(weights, next);
            weights = next;
        }

        return weights;
    }

    /// <summary>For each level of a task, how far each member's quantile lay above the outcome.</summary>
    private static IEnumerable<(double Level, double[] Errors)> ErrorsByLevel(PastTask task)
    {
        foreach (var (index, level) in task.Members[0].Levels.Index())
        {
            var errors = task.Members.Select(member => PastTask.Bounded(member.Values[index] - task.Observed));
            yield return (level.Value, [.. errors]);
        }
    }

    /// <summary>
    /// Minimises w'Aw/2 + b'w by moving weight between two members at a time, which no difference in scale upsets.
    /// </summary>
    private static double[] Minimise(Matrix<double> quadratic, Vector<double> linear, double[] weights)
    {
        var rows = quadratic.ToRowArrays();
        var moved = 1.0;
        for (var sweep = 0; sweep < MostSweeps && moved > 1e-10; sweep++)
        {
            moved = 0;
            for (var to = 0; to < weights.Length; to++)
            {
                for (var from = 0; from < to; from++)
                {
                    var slope = linear[to] - linear[from];
                    for (var member = 0; member < weights.Length; member++)
                    {
                        slope += (rows[to][member] - rows[from][member]) * weights[member];
                    }

                    var bend = rows[to][to] + rows[from][from] - (2 * rows[to][from]);
                    var amount = bend > 0 ? Math.Clamp(-slope / bend, -weights[to], weights[from]) : 0;
                    weights[to] += amount;
                    weights[from] -= amount;
                    moved = Math.Max(moved, Math.Abs(amount));
                }
            }
        }

        return weights;
    }
}
