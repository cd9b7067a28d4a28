namespace Flusion.Studies.Curves;

/// <summary>What one method said at one prediction time about one place's curve.</summary>
/// <param name="Model">The method.</param>
/// <param name="Location">The place.</param>
/// <param name="Origin">The newest date that it had seen. Steps up to this one are fitted values.</param>
/// <param name="Steps">The prediction for each date.</param>
internal sealed record CurveForecast(
    string Model,
    LocationCode Location,
    DateOnly Origin,
    IReadOnlyDictionary<DateOnly, IPredictedValue> Steps
)
{
    /// <summary>
    /// The weight of each replicate, with the sum 1; null if the steps are distributions, which are sampled.
    /// </summary>
    public double[]? Weights { get; init; }

    /// <summary>
    /// Features that the method states outright, by name, as in a hub's peak targets. A time is a day number.
    /// </summary>
    public IReadOnlyDictionary<string, IPredictedValue> Stated { get; init; } =
        new Dictionary<string, IPredictedValue>();

    public double[] WeightsOf(int samples) => Weights ?? EqualWeights(samples);

    public static double[] EqualWeights(int count) => [.. Enumerable.Repeat(1.0 / count, count)];
}
