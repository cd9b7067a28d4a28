namespace Flusion.IO.UserTables;

/// <summary>Collects the prepared versions of a table as releases on its final timeline.</summary>
/// <param name="newest">The values that all releases together must give.</param>
internal sealed class ReleasedValues(SeriesGrid newest)
{
    private readonly SeriesGrid sofar = newest.Map(series => [.. series.Values.Select(_ => double.NaN)]);
    private readonly List<TableRelease> releases = [];

    /// <param name="version">Where and when it was published.</param>
    /// <param name="prepared">All series as they were known then.</param>
    /// <param name="first">The first day that the version itself lists.</param>
    public void Add(TableRelease version, SeriesGrid prepared, DateOnly first)
    {
        var values = new List<ListedValue>();
        var periods = prepared.Timeline.Ends.Select(newest.Timeline.IndexOfEnd).ToList();
        for (var series = 0; series < prepared.Series.Count && periods.Count > 0; series++)
        {
            for (var index = prepared.Timeline.IndexOf(first); index < periods.Count; index++)
            {
                var period = periods[index];
                var value = prepared.Series[series].Values[index];
                var isOnTimeline = period >= 0 && period < newest.Timeline.Count;
                if (isOnTimeline && (double.IsFinite(value) || double.IsFinite(sofar.Series[series].Values[period])))
                {
                    sofar.Series[series].Values[period] = value;
                    values.Add(new ListedValue(series, period, value));
                }
            }
        }

        // A version may add only days of a week that is not over.
        releases.AddRange(values.Count > 0 ? [version with { Values = values }] : []);
    }

    /// <summary>
    /// The last release also lists what it changed in older periods, as the correction of a total does.
    /// </summary>
    public List<TableRelease> Finish()
    {
        if (releases.Count == 0)
        {
            return releases;
        }

        var last = releases[^1].Values.ToDictionary(value => (value.Series, value.Period));
        foreach (var (series, own) in newest.Series.Index())
        {
            foreach (
                var (period, value) in own
                    .Values.Index()
                    .Where(each => !each.Item.Equals(sofar.Series[series].Values[each.Index]))
            )
            {
                last[(series, period)] = new ListedValue(series, period, value);
            }
        }

        releases[^1] = releases[^1] with
        {
            Values = [.. last.OrderBy(entry => entry.Key).Select(entry => entry.Value)],
        };
        return releases;
    }
}
