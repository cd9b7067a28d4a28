using System.Globalization;

namespace Flusion.Testing;

/// <summary>Short ways to make the values that tests need.</summary>
internal static class Make
{
    public static DateOnly Date(string iso) => DateOnly.ParseExact(iso, "yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static FitContext Context(int seed = 1, int threads = 1) => new(new Seed((ulong)seed), new Workers(threads));

    /// <summary>A round whose cut-off is the week before its reference date.</summary>
    public static Round WeeklyRound(string referenceDate) => new(Date(referenceDate), Date(referenceDate).AddDays(-7));

    /// <summary>A weekly series whose last value is that of <paramref name="lastWeek"/>.</summary>
    public static TimeSeries WeeksUpTo(DateOnly lastWeek, params double[] values) =>
        new(lastWeek.AddDays(-7 * (values.Length - 1)), 7, values);

    public static Signal Signal(string name, SignalUnit unit, params (string Place, TimeSeries Series)[] series) =>
        new(name, unit, series.Select(entry => KeyValuePair.Create(new LocationCode(entry.Place), entry.Series)));

    /// <summary>A snapshot in MMWR weeks, in which every place has a million residents.</summary>
    public static Snapshot Snapshot(Round round, params Signal[] signals) =>
        new(
            round,
            EpiCalendar.Mmwr,
            new Geography(
                signals
                    .SelectMany(signal => signal.Series.Keys)
                    .Select(code => new Location(code, code.Value) { Population = 1e6 })
            ),
            signals
        );

    /// <summary>Asks for the standard levels in every place of a signal.</summary>
    public static ForecastRequest Request(Signal signal, params int[] horizons) =>
        new("target", signal.Name, [.. signal.Series.Keys], horizons, QuantileLevelSet.Standard);
}
