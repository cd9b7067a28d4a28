using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tables;

/// <summary>Chooses the periods that a table is replayed from, and the series that its track record covers.</summary>
internal sealed class ReplayPlan(UserTable table, PeriodLimits limits)
{
    // Forecasts from fewer periods than this say little about the model.
    private const int FewestPeriodsKnown = 4;

    // A track record replays a sample of a large table's series, from some of its periods, to take only seconds.
    private const int MostTrackedSeries = 24;
    private const int MostTrackedOrigins = 13;

    /// <summary>Every period that ends in a range, and that a later one can be compared with.</summary>
    /// <param name="from">If null, twice as far back as a track record starts.</param>
    /// <param name="to">If null, the end of the table.</param>
    public List<int> BacktestOrigins(DateOnly? from, DateOnly? to)
    {
        var timeline = table.Timeline;
        var last = Math.Min(timeline.Count - 2, to is { } day ? timeline.IndexOf(day.AddDays(1)) - 1 : int.MaxValue);
        var usualFirst = Math.Max(FewestPeriodsKnown - 1, last + 1 - (2 * limits.Tracked));
        var first = from is { } start ? timeline.IndexOf(start) : usualFirst;
        return [.. Enumerable.Range(first, Math.Max(0, last - first + 1))];
    }

    public InputException NoOrigin() =>
        new(
            new Message(
                "no-origin",
                ("period", table.Timeline.Period.Noun()),
                ("periods", table.Timeline.Period.Count(table.Timeline.Count)),
                ("first", table.Timeline.Ends[0]),
                ("last", table.Timeline.Ends[^1]),
                ("from", new Setting("from")),
                ("to", new Setting("to"))
            )
        );

    /// <summary>
    /// Evenly spaced periods, oldest first. A long forecast gets twice as many, over twice its length, so that half of
    /// them can check its last step.
    /// </summary>
    public List<int> TrackedOrigins(int steps)
    {
        var span = Math.Max(limits.Tracked, 2 * steps);
        var count = span > limits.Tracked ? 2 * MostTrackedOrigins : MostTrackedOrigins;
        var stride = (span + count - 1) / count;

        // The fit at the first origin should have seen a fair part of what the forecast's own has.
        var first = Math.Max(FewestPeriodsKnown - 1, table.Timeline.Count / 3);
        var origins = Enumerable.Range(0, span / stride).Select(index => table.Timeline.Count - 2 - (index * stride));
        return [.. origins.Where(origin => origin >= first).Order()];
    }

    /// <summary>Series of all sizes, from the largest down, among those that have recent values.</summary>
    public List<UserSeries> TrackedSeries()
    {
        IEnumerable<double> Recent(UserSeries series) => series.Values.TakeLast(limits.Tracked).Where(double.IsFinite);

        var bySize = table
            .Series.Where(series => Recent(series).Any())
            .OrderByDescending(series => Recent(series).Sum())
            .ToList();
        var count = Math.Min(bySize.Count, MostTrackedSeries);
        var chosen = Enumerable.Range(0, count).Select(index => bySize[index * bySize.Count / count]).ToHashSet();
        return [.. table.Series.Where(chosen.Contains)];
    }
}
