namespace Flusion.Reports;

/// <summary>The values of one place, or of one series of a user's table.</summary>
/// <param name="Place">Its code and name. A place above the smallest scale is a total of others.</param>
/// <param name="Values">In order of time, each dated by its period's last day. A gap is NaN.</param>
internal sealed record ReportedSeries(Location Place, IReadOnlyList<Observation> Values)
{
    /// <summary>Each series of a signal; none without a signal.</summary>
    public static IReadOnlyList<ReportedSeries> Of(Signal? signal, Geography geography) =>
        [.. signal?.Series.Select(place => new ReportedSeries(geography[place.Key], ValuesOf(place.Value))) ?? []];

    public static IReadOnlyList<Observation> ValuesOf(TimeSeries series) =>
        [.. Enumerable.Range(0, series.Count).Select(index => new Observation(series.DateAt(index), series[index]))];

    /// <summary>The newest value that is not missing and passes a test, if there is one.</summary>
    public Observation? Newest(Func<DateOnly, bool>? where = null)
    {
        for (var i = Values.Count - 1; i >= 0; i--)
        {
            if (!double.IsNaN(Values[i].Value) && where?.Invoke(Values[i].Date) != false)
            {
                return Values[i];
            }
        }

        return null;
    }
}
