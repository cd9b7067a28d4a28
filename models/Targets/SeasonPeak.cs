using MathNet.Numerics.Distributions;

namespace Flusion.Models.Targets;

/// <summary>When and how high one place's paths peak, counting the weeks that have been reported.</summary>
/// <param name="observed">The reported values.</param>
/// <param name="paths">The weeks to come.</param>
/// <param name="weeks">The weeks in which the peak is sought, in order.</param>
internal sealed class SeasonPeak(TimeSeries observed, JointPaths paths, IReadOnlyList<DateOnly> weeks)
{
    // The scale of a reported week's relative revisions, whose tails are those of Student's t with 3 degrees of
    // freedom.
    private const double NewestRevision = 0.05;
    private const double OlderRevision = 0.015;

    /// <summary>A reported week below this share of the highest is not worth simulating; its floor covers it.</summary>
    private const double ContenderShare = 0.6;

    /// <summary>
    /// Each week to come passes this share of its paths to each neighbour, as past seasons are too few to fix single
    /// weeks.
    /// </summary>
    private const double Blur = 0.15;

    private const double OpenWeekFloor = 0.0007;
    private const double ReportedWeekFloor = 0.00005;

    /// <summary>The highest value reported in the weeks; 0 without any.</summary>
    public double HighestSoFar { get; } =
        weeks.Select(week => observed[week]).Where(double.IsFinite).DefaultIfEmpty().Max();

    /// <summary>Never below <see cref="HighestSoFar"/>.</summary>
    public QuantilePrediction Size(QuantileLevelSet levels)
    {
        double[] peaks = [.. Enumerable.Repeat(HighestSoFar, paths.Count)];
        foreach (var values in weeks.Where(paths.IsSimulated).Select(week => paths[week]!))
        {
            for (var path = 0; path < peaks.Length; path++)
            {
                peaks[path] = Math.Max(peaks[path], values[path]);
            }
        }

        return new QuantilePrediction(levels, [.. SampleQuantile.SortAndRead(peaks, levels)]);
    }

    /// <summary>
    /// A reported week that is close behind the highest keeps a real chance, since either may be revised.
    /// </summary>
    public CategoryPrediction Week(Random random)
    {
        var peaks = Enumerable.Repeat((Week: -1, Value: double.NegativeInfinity), paths.Count).ToArray();
        foreach (var (index, week) in weeks.Index())
        {
            var values = paths.IsSimulated(week) ? paths[week]! : Revised(week, random);
            for (var path = 0; path < values.Length; path++)
            {
                peaks[path] = values[path] > peaks[path].Value ? (index, values[path]) : peaks[path];
            }
        }

        var counts = new double[weeks.Count];
        foreach (var (week, _) in peaks.Where(peak => peak.Week >= 0))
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

    private double[] Revised(DateOnly week, Random random)
    {
        var scale = week == observed.LastObservedDate ? NewestRevision : OlderRevision;
        return observed[week] > 0 && observed[week] >= ContenderShare * HighestSoFar
            ?
            [
                .. StudentT
                    .Samples(random, 0, scale, 3)
                    .Take(paths.Count)
                    .Select(change => observed[week] * Math.Exp(change)),
            ]
            : [];
    }
}
