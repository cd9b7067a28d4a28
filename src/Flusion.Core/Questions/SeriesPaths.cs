namespace Flusion.Core;

/// <summary>
/// The draws of one series. A draw has the same position in every period and in every series of a forecast.
/// </summary>
/// <param name="Dates">
/// The last day of each period, in order. The first may be ones that are still being reported.
/// </param>
/// <param name="Draws">For each period, the value on each path.</param>
internal sealed record SeriesPaths(DateOnly[] Dates, double[][] Draws)
{
    /// <summary>The number of paths.</summary>
    public int Count => Draws[0].Length;

    /// <summary>The values in the period that ends on a day; null if the paths do not cover it.</summary>
    public double[]? this[DateOnly date] => Draws.ElementAtOrDefault(Array.BinarySearch(Dates, date));

    /// <summary>The values in a period: as drawn, or else as reported on every path. Null if it is neither.</summary>
    public double[]? DrawnOrReported(DateOnly date, TimeSeries reported) =>
        this[date] ?? (double.IsNaN(reported[date]) ? null : [.. Enumerable.Repeat(reported[date], Count)]);
}
