namespace Flusion.Models.Doubts;

/// <summary>
/// Finds long runs of zeros in a place that otherwise keeps in step with the others. From one step to the next they
/// look like a level that has fallen to nothing, so they are judged as a whole.
/// </summary>
internal sealed class SilentPlaces
{
    private const int ShortestRun = 4;
    private const int LeastPlaces = 3;
    private const int LeastComparisons = 8;

    /// <summary>
    /// The run must miss this many events in one step, even at the place's lowest ratio to the others.
    /// </summary>
    private const double LeastMissedEvents = 10;

    /// <summary>
    /// A place keeps in step if its ratio to the others varies by less than this, from decile to decile.
    /// </summary>
    private const double WidestRatio = 8;

    /// <summary>For each date on which most places report something, the median of those that do.</summary>
    private readonly Lazy<Dictionary<DateOnly, double>> typical;
    private readonly SignalUnit unit;

    public SilentPlaces(Signal signal)
    {
        unit = signal.Unit;
        typical = new(() => TypicalValues(signal));
    }

    /// <summary>Replaces the verdicts on each run of zeros that stands for no report.</summary>
    public void Judge(PlaceReports place, Verdict[] verdicts)
    {
        var runs = RunsOfZeros(place.Values);
        if (runs.Count == 0 || RatiosOf(place, runs) is not { } ratios)
        {
            return;
        }

        var low = SampleQuantile.OfSorted(ratios, 0.1);
        var usual = SampleQuantile.OfSorted(ratios, 0.5);
        var high = SampleQuantile.OfSorted(ratios, 0.9);
        if (low == 0 || high > WidestRatio * low)
        {
            return;
        }

        const double SpreadsBetweenDeciles = 2.56;
        var logVariance = Math.Pow(Math.Log(high / low) / SpreadsBetweenDeciles, 2);
        foreach (var run in runs)
        {
            var mostMissed = low * run.Max(index => TypicalAt(place, index));
            if (mostMissed >= LeastMissedEvents * OneEventOf(place))
            {
                foreach (var index in run)
                {
                    var level = usual * TypicalAt(place, index);
                    verdicts[index] = new Verdict(Verdict.NearlyCertain, DoubtKind.Zeros, level, logVariance);
                }
            }
        }
    }

    private static bool IsAlwaysZero(PlaceReports place) => !Array.Exists(place.Values, value => value > 0);

    /// <summary>A share that has never been above zero is taken to rest on a thousand visits or tests.</summary>
    private static double OneEventOf(PlaceReports place) => IsAlwaysZero(place) ? 0.001 : place.Noise.Dispersion;

    private double TypicalAt(PlaceReports place, int index) =>
        typical.Value.GetValueOrDefault(place.Series.DateAt(index));

    /// <summary>The place's values ÷ the typical ones outside the runs, sorted; null if there are too few.</summary>
    private double[]? RatiosOf(PlaceReports place, List<List<int>> runs)
    {
        if (IsAlwaysZero(place))
        {
            // Only shares can be compared between places without knowing anything of the place.
            return unit == SignalUnit.Proportion ? [0.4, 1, 2.5] : null;
        }

        var inRuns = runs.SelectMany(run => run).ToHashSet();
        var ratios = new List<double>();
        for (var i = 0; i < place.Count; i++)
        {
            var ratio = place.Values[i] / TypicalAt(place, i);
            if (double.IsFinite(ratio) && !inRuns.Contains(i))
            {
                ratios.Add(ratio);
            }
        }

        ratios.Sort();
        return ratios.Count >= LeastComparisons ? [.. ratios] : null;
    }

    /// <summary>The indices of each long run. A gap does not end one.</summary>
    private static List<List<int>> RunsOfZeros(double[] values)
    {
        List<List<int>> runs =
        [
            [],
        ];
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i] == 0)
            {
                runs[^1].Add(i);
            }
            else if (values[i] > 0 && runs[^1].Count > 0)
            {
                runs.Add([]);
            }
        }

        return runs.FindAll(run => run.Count >= ShortestRun);
    }

    private static Dictionary<DateOnly, double> TypicalValues(Signal signal)
    {
        var byDate = signal.Series.Values.SelectMany(series => series.Observed()).ToLookup(step => step.Date);
        var typical = new Dictionary<DateOnly, double>();
        foreach (var date in byDate)
        {
            var positive = date.Select(step => step.Value).Where(value => value > 0).ToList();
            if (positive.Count >= LeastPlaces && positive.Count >= 0.7 * date.Count())
            {
                typical[date.Key] = SampleQuantile.Of(positive, 0.5);
            }
        }

        return typical;
    }
}
