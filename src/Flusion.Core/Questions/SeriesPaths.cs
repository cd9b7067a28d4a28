namespace Flusion.Core;

/// <summary>
/// The draws of one series in consecutive periods. A draw has the same position in every period and in every series
/// of a forecast.
/// </summary>
/// <param name="First">The last day of the first period, which may be one that is still being reported.</param>
/// <param name="Step">The way from one period to the next.</param>
/// <param name="Draws">For each period, the value on each path.</param>
internal sealed record SeriesPaths(DateOnly First, TimeStep Step, IReadOnlyList<double[]> Draws)
{
    /// <summary>The number of paths.</summary>
    public int Count => Draws[0].Length;

    public DateOnly Last => Step.Add(First, Draws.Count - 1);

    public IEnumerable<DateOnly> Dates => Enumerable.Range(0, Draws.Count).Select(index => Step.Add(First, index));

    /// <summary>The values in the period that ends on a day; null if the paths do not cover it.</summary>
    public double[]? this[DateOnly date] => Draws.ElementAtOrDefault(Step.Between(First, date));
}
