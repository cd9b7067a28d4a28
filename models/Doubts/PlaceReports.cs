namespace Flusion.Models.Doubts;

/// <summary>One place's reports, prepared for judging.</summary>
internal sealed class PlaceReports
{
    /// <summary>A change between two values with fewer events than this together is mostly chance.</summary>
    private const double LeastEventsOfAChange = 6;

    public PlaceReports(LocationCode place, TimeSeries series, SignalUnit unit, RevisionHabits revisions)
    {
        Place = place;
        Series = series;
        var reported = series.Values[..(series.LastObservedIndex + 1)].ToArray();
        var weekdays = WeekdayShares.Of(series);
        UsualShares = new double[reported.Length];
        Values = new double[reported.Length];
        for (var i = 0; i < reported.Length; i++)
        {
            UsualShares[i] = weekdays[i % weekdays.Length] / revisions.FactorOf(place, series.DateAt(i));
            Values[i] = reported[i] >= 0 && UsualShares[i] > 0 ? reported[i] / UsualShares[i] : double.NaN;
        }

        // A weekday with few reports is scaled up, and its noise with it.
        var noise = SamplingNoise.Of(reported, unit);
        var ofAdjusted = weekdays.Length == 1 ? noise : SamplingNoise.Of(Values, unit);
        Noise = noise with { Dispersion = Math.Max(Math.Min(1, noise.Resolution), ofAdjusted.Dispersion) };

        Changes = new double[reported.Length];
        Changes[0] = double.NaN;
        for (var i = 1; i < reported.Length; i++)
        {
            var isTelling = Values[i] + Values[i - 1] >= LeastEventsOfAChange * Noise.Dispersion;
            Changes[i] = isTelling ? Noise.Log(Values[i]) - Noise.Log(Values[i - 1]) : double.NaN;
        }
    }

    public LocationCode Place { get; }

    /// <summary>The values as reported.</summary>
    public TimeSeries Series { get; }

    /// <summary>
    /// The part of the level that a correct report shows, given its weekday and the revisions to come.
    /// </summary>
    public double[] UsualShares { get; }

    /// <summary>Each report ÷ its usual share, up to the newest. NaN where there is nothing to judge.</summary>
    public double[] Values { get; }

    /// <summary>The change of the logarithm from the step before; NaN at gaps and between tiny values.</summary>
    public double[] Changes { get; }

    public SamplingNoise Noise { get; }

    public int Count => Values.Length;

    /// <summary>Ten for each decimal that the reports around a step lack, and others of the place have.</summary>
    public double CoarsenessAt(int index)
    {
        const int Neighbours = 6;
        var around = Series.Values[Math.Max(0, index - Neighbours)..Math.Min(Count, index + Neighbours + 1)];
        return Math.Min(1, SamplingNoise.ResolutionOf(around)) / Math.Min(1, Noise.Resolution);
    }

    /// <summary>
    /// How many times smaller the variance of its changes is than sampling noise would make it; at least 1. Occupied
    /// beds are smooth, since most of one day's patients are still there on the next.
    /// </summary>
    public double Smoothness()
    {
        // So many changes of the usual size are added, since a few small ones may be chance.
        const int PriorChanges = 10;

        // A change counts as at most this many times the usual square, since it may be an error.
        const double LargestSquare = 4;
        double squares = PriorChanges;
        double count = PriorChanges;
        for (var i = 1; i < Count; i++)
        {
            if (!double.IsNaN(Changes[i]) && Series[i] != Series[i - 1])
            {
                var variance = Noise.LogVariance(Values[i]) + Noise.LogVariance(Values[i - 1]);
                squares += Math.Min(LargestSquare, Changes[i] * Changes[i] / variance);
                count++;
            }
        }

        return Math.Max(1, count / squares);
    }

    /// <summary>Whether it is the series' nature to repeat a value, before any run of copies at its end.</summary>
    public bool RepeatsOften()
    {
        var last = Count - 1;
        while (last > 0 && Series[last] == Series[last - 1])
        {
            last--;
        }

        var repeats = 0;
        for (var i = 1; i <= last; i++)
        {
            repeats += Series[i] > 0 && Series[i] == Series[i - 1] ? 1 : 0;
        }

        return repeats >= 0.25 * last;
    }
}
