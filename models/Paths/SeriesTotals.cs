namespace Flusion.Models.Paths;

/// <summary>Sums of the reported values of several series.</summary>
internal static class SeriesTotals
{
    /// <summary>
    /// A total is compared with its parts in this many of the newest periods in which all have values.
    /// </summary>
    private const int PeriodsCompared = 8;

    /// <summary>A total may differ from the sum by this share, for rounding and a few cases of unknown place.</summary>
    private const double Tolerance = 0.01;

    /// <summary>
    /// A period has no total if the parts without a value usually make up more than this share of it.
    /// </summary>
    private const double MostShareMissing = 0.05;

    /// <summary>Whether a total has lately been the sum of these parts.</summary>
    public static bool AddsUp(TimeSeries total, IReadOnlyList<TimeSeries> parts)
    {
        var compared = total
            .Observed()
            .Reverse()
            .Select(period => (Total: period.Value, Sum: parts.Sum(part => ValueOrZeroBeforeStart(part, period.Date))))
            .Where(period => !double.IsNaN(period.Sum))
            .Take(PeriodsCompared)
            .ToList();
        var misfit = compared.Sum(period => Math.Abs(period.Total - period.Sum));
        return parts.Count > 0 && compared.Count > 0 && misfit <= Tolerance * compared.Sum(period => period.Total);
    }

    /// <summary>The sum in each period up to the newest. A part adds nothing before its first value.</summary>
    public static TimeSeries Sum(IReadOnlyList<TimeSeries> parts, DateOnly newest)
    {
        var start = parts.Min(part => part.Start);
        var step = parts[0].Step;
        var sums = new double[step.Between(start, newest) + 1];
        var present = new double[sums.Length];
        var missing = new double[sums.Length];
        var isCovered = new bool[sums.Length];
        foreach (var part in parts)
        {
            var size = part.Observed().Average(period => period.Value);
            var shift = step.Between(start, part.Start);
            for (var period = shift + part.Values.IndexOfAnyExcept(double.NaN); period < sums.Length; period++)
            {
                var value = part[period - shift];
                if (double.IsNaN(value))
                {
                    missing[period] += size;
                    continue;
                }

                sums[period] += value;
                present[period] += size;
                isCovered[period] = true;
            }
        }

        bool IsKnown(int period) =>
            isCovered[period] && missing[period] <= MostShareMissing * (present[period] + missing[period]);
        return new TimeSeries(start, step, [.. sums.Select((sum, period) => IsKnown(period) ? sum : double.NaN)]);
    }

    private static double ValueOrZeroBeforeStart(TimeSeries part, DateOnly date) => date < part.Start ? 0 : part[date];
}
