namespace Flusion.Evaluation;

/// <summary>
/// The log scores of the early FluSight challenges, for bins of numbers or of weeks: the logarithm of a probability, so
/// 0 is best, with a floor.
/// </summary>
internal sealed record BinScoring
{
    // Edges such as 1.1 and 1.6 are half a unit apart only up to rounding.
    private const double EdgeTolerance = 1e-9;

    public double Floor { get; init; } = -10;

    /// <summary>
    /// How far from the observed bin's start another may start and still count for the multi-bin score.
    /// </summary>
    public double Reach { get; init; } = 0.5;

    /// <summary>The same for bins that are weeks.</summary>
    public int ReachWeeks { get; init; } = 1;

    /// <summary>
    /// The decimals to which an observation is rounded before its bin is found; null leaves it as it is.
    /// </summary>
    public int? Decimals { get; init; }

    /// <summary>
    /// One over the geometric mean of the probabilities given to what happened. Lower is better, and 1 is perfect.
    /// </summary>
    public static double Skill(double meanLogScore) => 1 / Math.Exp(meanLogScore);

    public double LogScore(double probability) => Math.Max(Math.Log(probability), Floor);

    /// <summary>The score of the observed bin, or of the sum of tied ones; NaN if the outcome names no bin.</summary>
    public double SingleBin(CategoryPrediction prediction, Outcome outcome) =>
        Score(prediction, ObservedBins(prediction, outcome));

    public double MultiBin(CategoryPrediction prediction, Outcome outcome) =>
        Score(prediction, WithNeighbours(prediction, ObservedBins(prediction, outcome)));

    /// <summary>The names of the bins in which the outcome lies. They may be bins that the forecast lacks.</summary>
    public IReadOnlyList<string> ObservedBins(CategoryPrediction prediction, Outcome outcome)
    {
        var axis = BinAxis.Of(prediction.Categories);
        if (!outcome.Categories.IsEmpty || double.IsNaN(outcome.Value) || axis is not { IsWeeks: false })
        {
            return outcome.Categories;
        }

        var observed = Decimals is { } decimals
            ? Math.Round(outcome.Value, decimals, MidpointRounding.AwayFromZero)
            : outcome.Value;
        var index = Array.FindIndex(axis.Bins, bin => bin.Contains(observed));
        return [index >= 0 ? prediction.Categories[index] : new Bin(observed, Math.BitIncrement(observed)).ToString()];
    }

    private static double ProbabilityOf(CategoryPrediction prediction, IReadOnlyList<string> categories) =>
        prediction.Values.Where((_, index) => categories.Contains(prediction.Categories[index])).Sum();

    private double Score(CategoryPrediction prediction, IReadOnlyList<string> bins) =>
        bins.Count == 0 ? double.NaN : LogScore(ProbabilityOf(prediction, bins));

    private IReadOnlyList<string> WithNeighbours(CategoryPrediction prediction, IReadOnlyList<string> observed)
    {
        if (BinAxis.Of(prediction.Categories) is not { } axis)
        {
            return observed;
        }

        var reach = (axis.IsWeeks ? 7 * ReachWeeks : Reach) + EdgeTolerance;
        var starts = observed.Select(category => BinAxis.BinOf(category).Start).ToArray();
        var near = prediction.Categories.Where(
            (_, index) => Array.Exists(starts, start => Math.Abs(axis.Bins[index].Start - start) <= reach)
        );
        return [.. observed.Union(near)];
    }
}
