using Flusion.Models.Fitting;

namespace Flusion.Models.Ensembles;

/// <summary>
/// An intercept plus any multiple of each member, negative ones included. No average can express that.
/// </summary>
internal sealed record RegressionBlend(double Intercept, double[] Weights)
{
    /// <summary>Regresses the outcomes on the members' medians.</summary>
    public static RegressionBlend Fit(IReadOnlyList<PastTask> tasks)
    {
        var equations = new NormalEquations(tasks[0].Members.Count + 1);
        foreach (var task in tasks)
        {
            equations.Add(task.Observed, [1, .. task.Members.Select(member => PastTask.Bounded(member.At(0.5)))]);
        }

        var solution = (equations.InverseGram() * equations.Gradient).ToArray();
        return new RegressionBlend(solution[0], solution[1..]);
    }

    /// <summary>Blends level by level. Negative weights can make levels cross, so the result is sorted.</summary>
    public QuantilePrediction Apply(IReadOnlyList<QuantilePrediction> members)
    {
        double BlendAt(int level) =>
            Intercept + members.Select((member, index) => Weights[index] * member.Values[level]).Sum();

        var values = Enumerable.Range(0, members[0].Levels.Count).Select(BlendAt);
        return members[0].WithValues([.. values.Order()]);
    }
}
