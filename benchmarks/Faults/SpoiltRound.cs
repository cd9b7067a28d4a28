namespace Flusion.Benchmarks.Faults;

/// <summary>A real round in which a few places, drawn at random, have a fault each.</summary>
internal sealed class SpoiltRound
{
    /// <summary>Among fewer events, a fault cannot be told from chance.</summary>
    private const double LeastCount = 20;

    private const int CompleteWeeks = 8;

    /// <summary>At most one place in this many is spoilt, so that the others still show the common change.</summary>
    private const int PlacesPerFault = 4;

    private readonly Signal clean;
    private readonly DateOnly newest;

    /// <param name="snapshot">The clean round.</param>
    /// <param name="usable">The forecast signal, without the values that are ignored.</param>
    /// <param name="kinds">The faults, each of which goes to one place at most.</param>
    /// <param name="random">Draws the places and their faults.</param>
    public SpoiltRound(Snapshot snapshot, Signal usable, IEnumerable<Fault> kinds, Random random)
    {
        clean = snapshot.Signals[usable.Name];
        newest = snapshot.Round.Cutoff;
        var places = usable
            .Series.Where(place =>
                snapshot.Geography[place.Key].Scale == SpatialScale.State && CanBeSpoilt(place.Value)
            )
            .Select(place => place.Key)
            .ToArray();
        var faults = kinds.ToArray();
        random.Shuffle(places);
        random.Shuffle(faults);
        Faults = places.Zip(faults).Take(usable.Series.Count / PlacesPerFault).ToDictionary();

        var releases = snapshot.Releases.ToDictionary();
        releases[clean.Name] = [.. releases[clean.Name].Select(Spoil)];
        var spoilt = clean.Map(Spoil);
        Snapshot = snapshot.With(WithTotal(spoilt, snapshot.Geography.Nation?.Code)) with { Releases = releases };
    }

    public Snapshot Snapshot { get; }

    public IReadOnlyDictionary<LocationCode, Fault> Faults { get; }

    private bool CanBeSpoilt(TimeSeries series)
    {
        var weeks = Enumerable.Range(0, CompleteWeeks).Select(back => series[newest.AddDays(-7 * back)]).ToList();
        return weeks.TrueForAll(value => value > 0) && (clean.Unit != SignalUnit.Count || weeks[0] >= LeastCount);
    }

    private TimeSeries Spoil(LocationCode place, TimeSeries series) =>
        Faults.TryGetValue(place, out var fault) ? fault.Spoil(series, newest, clean.Unit) : series;

    /// <summary>A fault of several weeks was in the earlier releases too.</summary>
    private Release Spoil(Release release)
    {
        var rows = release.Rows.ToDictionary();
        foreach (var place in Faults.Keys.Where(place => rows.GetValueOrDefault(place, []).Length > 0))
        {
            var spoilt = Spoil(place, TimeSeries.Of(rows[place], Period.Week));
            rows[place] = Array.ConvertAll(rows[place], row => row with { Value = spoilt[row.Date] });
        }

        return release with
        {
            Rows = rows,
        };
    }

    /// <summary>The nation's count has its parts' faults.</summary>
    private Signal WithTotal(Signal spoilt, LocationCode? nation)
    {
        double ChangeOf(LocationCode place, DateOnly date)
        {
            var before = clean.Series[place][date];
            var after = spoilt.Series[place][date];
            return (double.IsNaN(after) ? 0 : after) - (double.IsNaN(before) ? 0 : before);
        }

        double Total(DateOnly date, double value) => value + Faults.Keys.Sum(place => ChangeOf(place, date));

        return clean.Unit == SignalUnit.Count
            ? spoilt.Map((place, series) => place == nation ? series.Map(Total) : series)
            : spoilt;
    }
}
