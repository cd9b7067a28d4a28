using Flusion.Models.Ensembles;

namespace Flusion.Pipeline.Ensembles;

/// <summary>What a weight rule gives.</summary>
/// <param name="Weights">One for each member.</param>
/// <param name="Intercept">
/// Null for the weights of an average. A regression has an intercept, and its weights may be negative.
/// </param>
internal sealed record Weighting(double[] Weights, double? Intercept = null)
{
    /// <summary>A regression's negative weights and intercept can take a forecast below zero.</summary>
    public static QuantilePrediction NotBelowZero(QuantilePrediction prediction) =>
        prediction.WithValues([.. prediction.Values.Select(value => Math.Max(0, value))]);

    /// <summary>Combines the members' forecasts of one task; null if too many of them are missing.</summary>
    /// <param name="members">In the order of the weights, with null for a member that has no forecast.</param>
    /// <param name="method">How an average is taken.</param>
    public QuantilePrediction? Combine(IReadOnlyList<QuantilePrediction?> members, CombineMethod method)
    {
        if (Intercept is { } intercept)
        {
            var present = members.OfType<QuantilePrediction>().ToList();
            return present.Count == members.Count ? new RegressionBlend(intercept, Weights).Apply(present) : null;
        }

        var counted = new List<Prediction>();
        var weights = new List<double>();
        foreach (var (member, weight) in members.Zip(Weights))
        {
            if (member is not null && weight > 0)
            {
                counted.Add(member);
                weights.Add(weight);
            }
        }

        return counted.Count == 0 ? null : (QuantilePrediction)new Combiner(method).Combine(counted, [.. weights]);
    }
}
