namespace Flusion.Models.Baselines;

/// <summary>The scale on which a trend is followed.</summary>
internal enum TrendTransform
{
    None,

    /// <summary>√(value + 1).</summary>
    Sqrt,
}

/// <summary>One cell of the trend baseline's grid: a random walk on the newest few changes.</summary>
/// <param name="Transform">The scale of the walk.</param>
/// <param name="Symmetrise">
/// Whether each change also counts with the opposite sign, which removes the trend and keeps the spread.
/// </param>
/// <param name="Window">How many of the newest changes are used.</param>
internal sealed record TrendMember(TrendTransform Transform, bool Symmetrise, int Window)
{
    /// <summary>
    /// Each walker's total in each period; null if the window holds no change. Where a period has several steps, as a
    /// week of daily values does, those already observed count as observed, and a gap among them as the newest value.
    /// </summary>
    /// <param name="series">The values so far.</param>
    /// <param name="periodEnds">The last day of each period, in rising order.</param>
    /// <param name="periodDays">The length of a period.</param>
    /// <param name="walkers">The number of paths.</param>
    /// <param name="random">The source of chance.</param>
    public double[][]? Simulate(
        TimeSeries series,
        IReadOnlyList<DateOnly> periodEnds,
        int periodDays,
        int walkers,
        Random random
    )
    {
        var newest = series.LastObservedIndex;
        var transformed = series.Map(
            (_, value) => Transform == TrendTransform.Sqrt ? Math.Sqrt(Math.Max(0, value) + 1) : value
        );
        var changes = RandomWalk.ChangesOf(transformed, newest - Window + 1);
        if (changes.Count == 0)
        {
            return null;
        }

        using var positions = new RandomWalk(transformed[newest], changes, Symmetrise)
            .Walk(walkers, random)
            .GetEnumerator();
        var reached = newest;
        var totals = new double[periodEnds.Count][];
        for (var period = 0; period < totals.Length; period++)
        {
            var total = totals[period] = new double[walkers];
            var last = series.IndexOf(periodEnds[period]);
            for (var index = last - (periodDays / series.StepDays) + 1; index <= last; index++)
            {
                for (; reached < index; reached++)
                {
                    positions.MoveNext();
                }

                var observed = double.IsNaN(series[index]) ? series[newest] : series[index];
                var simulated = index > newest ? positions.Current : null;
                for (var i = 0; i < walkers; i++)
                {
                    total[i] += simulated is null ? observed : Invert(simulated[i]);
                }
            }
        }

        return totals;
    }

    private double Invert(double position) =>
        Transform == TrendTransform.Sqrt ? Math.Max(0, (position * position) - 1) : position;
}
