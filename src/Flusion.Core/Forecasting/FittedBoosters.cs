namespace Flusion.Core;

/// <summary>One booster in LightGBM's text format.</summary>
/// <param name="Place">The place that it was fitted for; null if it serves them all.</param>
/// <param name="Bag">The number of its bag, from 0.</param>
/// <param name="Level">Its quantile level; null if it predicts the mean.</param>
/// <param name="Text">The model.</param>
internal sealed record FittedBooster(LocationCode? Place, int Bag, QuantileLevel? Level, string Text);

/// <summary>
/// A model's boosters, which predict the change of the standardised value from these features, in this order.
/// </summary>
/// <remarks>
/// Where some predict the mean, a quantile is their average plus what the booster of its level predicts.
/// </remarks>
internal sealed record FittedBoosters(IReadOnlyList<string> Features, IReadOnlyList<FittedBooster> Boosters)
{
    /// <summary>A prediction times the step ahead to this power is the change.</summary>
    public double StepPower { get; init; }
}
