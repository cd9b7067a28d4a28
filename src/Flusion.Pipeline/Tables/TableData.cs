using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// Gives a user's table to a run, as one signal with a round after each period. Models need even steps, so a table
/// whose years have exactly 52 weeks is given with its weeks seven days apart, counted back from the newest.
/// </summary>
internal sealed class TableData(UserTable table)
{
    public const string Signal = PipelineConfiguration.TableSignal;

    private readonly TimeStep step = table.Timeline.Period;

    /// <summary>The index of the table's newest period.</summary>
    public int Newest => table.Timeline.Count - 1;

    /// <summary>Whether the table tells what was known in earlier periods, and not only what is known today.</summary>
    public bool HasReleases => table.HasReportDates;

    public static SignalUnit UnitOf(UserTable table) =>
        table.Series.All(series => series.IsWhole) ? SignalUnit.Count : SignalUnit.Rate;

    /// <summary>The last day of a period, as the run has it.</summary>
    public DateOnly DateOf(int period) => step.Add(table.Timeline.Ends[^1], period - Newest);

    /// <summary>The index of the period that the run knows by this day.</summary>
    public int PeriodOf(DateOnly date) => Newest + step.Between(table.Timeline.Ends[^1], date);

    /// <summary>The round that follows a period. After the newest, it sees every report that the table has.</summary>
    public Round RoundAfter(int period)
    {
        var round = new Round(DateOf(period + 1), DateOf(period), step);
        return period == Newest ? round with { Deadline = DateOnly.MaxValue } : round;
    }

    /// <param name="series">The series to give, if not all. The others can still be named in the configuration.</param>
    public SurveillanceData ToSurveillance(IReadOnlyList<UserSeries> series)
    {
        var source = new InputFile(table.Name, "");
        var releases = table.HasReportDates ? ReleasesOfReports(series, source) : [ReleaseOfValues(series, source)];
        return new SurveillanceData(
            step.Period == Period.Week ? new EpiCalendar(table.Timeline.Ends[^1].DayOfWeek) : EpiCalendar.Iso,
            new Geography(table.Series.Select(each => each.Place)),
            [new SignalReleases(Signal, UnitOf(table), step, releases)]
        );
    }

    private Release ReleaseOfValues(IReadOnlyList<UserSeries> series, InputFile source) =>
        new(source, series.ToDictionary(each => each.Code, ObservationsOf));

    private Observation[] ObservationsOf(UserSeries series)
    {
        var start = Math.Max(0, Array.FindIndex(series.Values, double.IsFinite));
        return [.. series.Values.Skip(start).Select((value, index) => new Observation(DateOf(start + index), value))];
    }

    /// <summary>A release for each period, with its own count so far and the earlier counts that grew in it.</summary>
    private List<Release> ReleasesOfReports(IReadOnlyList<UserSeries> all, InputFile source)
    {
        var periods = table.Timeline.Count + table.LaterReportPeriods;
        var rows = Enumerable.Range(0, periods).Select(_ => new Dictionary<LocationCode, Observation[]>()).ToList();
        foreach (var series in all)
        {
            var totals = new double[table.Timeline.Count];
            var reportsIn = series.Reports.ToLookup(report => report.KnownIn);
            for (var knownIn = 0; knownIn < periods; knownIn++)
            {
                SortedSet<int> changed = knownIn <= Newest ? [knownIn] : [];
                foreach (var report in reportsIn[knownIn])
                {
                    totals[report.Period] += report.Cases;
                    changed.Add(report.Period);
                }

                rows[knownIn][series.Code] =
                [
                    .. changed.Select(period => new Observation(DateOf(period), Math.Max(0, totals[period]))),
                ];
            }
        }

        return
        [
            .. rows.Select(
                (listed, knownIn) => new Release(source, listed) { Date = DateOf(knownIn), CountsCases = true }
            ),
        ];
    }
}
