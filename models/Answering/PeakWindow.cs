namespace Flusion.Models.Answering;

/// <summary>The periods in which a series' peak is sought: its present season, or else its present wave.</summary>
/// <param name="IsSeason">Whether the series has seasons.</param>
/// <param name="First">The last day of the first period.</param>
/// <param name="Last">The last day of the last period.</param>
internal sealed record PeakWindow(bool IsSeason, DateOnly First, DateOnly Last)
{
    /// <summary>A wave rises to at least this many times the low before it.</summary>
    private const double LeastRise = 2;

    /// <summary>Added to counts before they are compared, since one or two cases make no wave.</summary>
    private const double FewCases = 2;

    /// <summary>A wave is followed this far ahead. A later peak would more likely be that of the next wave.</summary>
    private const double YearsAhead = 0.5;

    /// <summary>Whether the series has seasons, but the forecast ends too soon, so that the wave is followed.</summary>
    public bool IsSeasonOutOfReach { get; init; }

    /// <param name="series">The reported values.</param>
    /// <param name="newest">The round's newest period.</param>
    /// <param name="reach">The last period of the forecast.</param>
    /// <param name="isWhole">Whether the values are whole numbers.</param>
    public static PeakWindow Of(TimeSeries series, DateOnly newest, DateOnly reach, bool isWhole)
    {
        var seasons = new YearlySeasons(series);
        var (first, last) = seasons.Around(series.Step.Add(newest, 1));

        // A forecast of 52 weeks is one short of a season with 53, whose last week is its quietest.
        if (seasons.AreFound && last <= series.Step.Add(reach, 1))
        {
            return new PeakWindow(IsSeason: true, first, last < reach ? last : reach);
        }

        var lastYear = (int)Math.Min(series.Count, series.Step.PerYear);
        var start = series.Count - lastYear + WaveStart(series.Values[^lastYear..].ToArray(), series.Period, isWhole);
        var end = series.Step.Add(newest, (int)(YearsAhead * series.Step.PerYear));
        return new PeakWindow(IsSeason: false, series.DateAt(start), end < reach ? end : reach)
        {
            IsSeasonOutOfReach = seasons.AreFound,
        };
    }

    /// <summary>Whether values rise and fall by enough to be a wave, and not just noise around a level.</summary>
    public static bool FormWave(double[] values, Period period, bool isWhole)
    {
        var smooth = Smoothed(values, period, isWhole).Where(double.IsFinite).DefaultIfEmpty().ToList();
        return smooth.Max() > LeastRise * smooth.Min();
    }

    /// <summary>
    /// Going back from the newest value: the lowest point between the newest wave and the one before it.
    /// </summary>
    private static int WaveStart(double[] values, Period period, bool isWhole)
    {
        var smooth = Smoothed(values, period, isWhole);
        var top = double.NegativeInfinity;
        var low = double.PositiveInfinity;
        var start = 0;
        for (var index = smooth.Length - 1; index >= 0; index--)
        {
            var value = smooth[index];
            if (top > LeastRise * low && value > LeastRise * low)
            {
                break;
            }

            if (value > top || value < low)
            {
                top = Math.Max(top, value);
                low = value;
                start = index;
            }
        }

        return start;
    }

    /// <summary>Centred means of a week of days, or of three weeks or months.</summary>
    private static double[] Smoothed(double[] values, Period period, bool isWhole)
    {
        var width = Math.Min(values.Length, period == Period.Day ? 7 : 3);
        double MeanAround(int index)
        {
            var near = values.Skip(Math.Clamp(index - (width / 2), 0, values.Length - width)).Take(width);
            return near.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average() + (isWhole ? FewCases : 0);
        }

        return [.. Enumerable.Range(0, values.Length).Select(MeanAround)];
    }
}
