using Flusion.Models.Answering;

namespace Flusion.Models.Targets;

/// <summary>When and how high one place's paths peak, in the forms that hubs take.</summary>
/// <param name="observed">The reported values.</param>
/// <param name="paths">The weeks to come, and the reported ones whose revision matters.</param>
/// <param name="weeks">The weeks in which the peak is sought, in order.</param>
internal sealed class SeasonPeak(TimeSeries observed, SeriesPaths paths, IReadOnlyList<DateOnly> weeks)
{
    /// <summary>
    /// Each week to come passes this share of its paths to each neighbour, as the draws are too few to fix
    /// single weeks.
    /// </summary>
    private const double Blur = 0.15;

    // A log score punishes a week without any probability beyond measure, so each gets a little.
    private const double OpenWeekFloor = 0.0007;
    private const double ReportedWeekFloor = 0.00005;

    private readonly PathPeaks peaks = new(observed, paths, weeks);

    /// <summary>The highest value reported in the weeks; 0 without any.</summary>
    public static double HighestOf(TimeSeries observed, IEnumerable<DateOnly> weeks) =>
        weeks.Select(week => observed[week]).Where(double.IsFinite).DefaultIfEmpty().Max();

    /// <summary>Never below the highest value so far.</summary>
    public QuantilePrediction Size(QuantileLevelSet levels)
    {
        var highest = HighestOf(observed, weeks);
        var heights = Array.ConvertAll(peaks.Heights, height => Math.Max(highest, height));
        return new QuantilePrediction(levels, [.. SampleQuantile.SortAndRead(heights, levels)]);
    }

    public CategoryPrediction Week()
    {
        var counts = new double[weeks.Count];
        foreach (var week in peaks.Positions)
        {
            counts[week]++;
            foreach (var neighbour in (ReadOnlySpan<int>)[week - 1, week + 1])
            {
                if (IsToCome(week) && IsToCome(neighbour))
                {
                    counts[week] -= Blur;
                    counts[neighbour] += Blur;
                }
            }
        }

        return CategoryShares.Of([.. weeks.Select(week => week.Iso())], counts, week =>
            double.IsNaN(observed[weeks[week]]) ? OpenWeekFloor : ReportedWeekFloor
        );
    }

    private bool IsToCome(int week) => week >= 0 && week < weeks.Count && weeks[week] > observed.LastObservedDate;
}
