namespace Flusion.Models.Doubts;

/// <summary>
/// A place whose values are the sum of other places' counts, or the mean of their rates by population.
/// </summary>
/// <param name="Place">The total.</param>
/// <param name="Weights">What each part's value counts for in it.</param>
internal sealed record Total(LocationCode Place, IReadOnlyDictionary<LocationCode, double> Weights)
{
    private const int StepsCompared = 12;
    private const double Tolerance = 0.03;

    /// <summary>
    /// The totals that the geography suggests, or else the largest series, where the values bear it out.
    /// </summary>
    public static List<Total> FindIn(Signal signal, Geography geography)
    {
        var places = signal.Series.Keys.Select(code => geography[code]).ToList();
        var smallest = places.FindAll(place => place.Scale == SpatialScale.State);
        var candidates = new List<Total>();
        foreach (var whole in places.Where(place => place.Scale != SpatialScale.State))
        {
            var parts = smallest.FindAll(part => whole.Scale == SpatialScale.Nation || part.Region == whole.Code);
            candidates.Add(Of(whole, parts, signal.Unit));
        }

        if (candidates.Count == 0 && signal.Unit == SignalUnit.Count && places.Count > 0)
        {
            var largest = places.MaxBy(place => MedianOf(signal.Series[place.Code]))!;
            candidates.Add(Of(largest, places.FindAll(place => place.Code != largest.Code), signal.Unit));
        }

        return candidates.FindAll(total => total.Weights.Count >= 2 && total.AddsUpIn(signal));
    }

    /// <summary>The total of the parts that have a value.</summary>
    public double OfParts(Signal signal, DateOnly date)
    {
        var sum = 0.0;
        foreach (var (part, weight) in Weights)
        {
            var value = signal.Series[part][date];
            sum += double.IsNaN(value) ? 0 : weight * value;
        }

        return sum;
    }

    private static double MedianOf(TimeSeries series) =>
        SampleQuantile.Of(Array.FindAll(series.Values.ToArray(), double.IsFinite), 0.5);

    private static Total Of(Location whole, List<Location> parts, SignalUnit unit)
    {
        var residents = parts.Sum(part => part.Population ?? 0);
        double WeightOf(Location part) => unit == SignalUnit.Count ? 1 : (part.Population ?? 0) / residents;

        return new Total(whole.Code, parts.ToDictionary(part => part.Code, WeightOf));
    }

    private bool AddsUpIn(Signal signal)
    {
        var newest = signal.Series[Place].Observed().Where(step => step.Value > 0).TakeLast(StepsCompared).ToList();
        var agreeing = newest.Count(step => Math.Abs((OfParts(signal, step.Date) / step.Value) - 1) <= Tolerance);
        return agreeing >= 3 && agreeing >= 0.6 * newest.Count;
    }
}
