using System.Text.RegularExpressions;
using Flusion.IO.UserTables;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// A user's table as the data of a run, from which a snapshot can be taken after any period. Models need even steps,
/// so there the periods lie 1, 7 or 30 days apart, counted back from the newest.
/// </summary>
internal sealed partial class TableData
{
    public const string Signal = "table";

    private readonly UserTable table;
    private readonly SurveillanceData data;
    private readonly bool hasReportDates;

    public TableData(UserTable table, Geography geography)
    {
        this.table = table;
        hasReportDates = table.HasReportDates;
        StepDays = table.Timeline.Period switch
        {
            Period.Day => 1,
            Period.Week => 7,
            _ => 30,
        };
        var source = new InputFile(table.Name, "");
        var releases = hasReportDates ? ReleasesOfReports(source) : [ReleaseOfValues(source)];
        data = new SurveillanceData(
            new EpiCalendar(table.Timeline.Ends[^1].DayOfWeek),
            geography,
            [new SignalReleases(Signal, UnitOf(table), TimeStep.OfDays(StepDays), releases)]
        );
    }

    public int StepDays { get; }

    /// <summary>The index of the table's newest period.</summary>
    public int Newest => table.Timeline.Count - 1;

    public static SignalUnit UnitOf(UserTable table) =>
        table.Series.All(series => series.IsWhole) ? SignalUnit.Count : SignalUnit.Rate;

    public DateOnly DateOf(int period) => table.Timeline.Ends[^1].AddDays((period - Newest) * StepDays);

    public int PeriodOf(DateOnly date) => Newest + ((date.DayNumber - DateOf(Newest).DayNumber) / StepDays);

    /// <summary>The true last day of the period that the models know by this date.</summary>
    public DateOnly TrueDate(DateOnly date) => table.Timeline.EndOf(PeriodOf(date));

    /// <summary>A model's message with the true last day in place of each date that stands for a period.</summary>
    public string WithTrueDates(string message) => IsoDate().Replace(message, match => TrueText(match.Value));

    /// <summary>The round that follows a period. After the newest, it sees every report that the table has.</summary>
    public Round RoundAfter(int period)
    {
        var knownThrough = period == Newest ? period + table.LaterReportPeriods : period;
        return new Round(DateOf(period + 1), DateOf(knownThrough), StepDays);
    }

    /// <summary>Without report dates, only today's values are known, and they are cut at the round.</summary>
    public Snapshot SnapshotAt(Round round) => data.SnapshotAt(round, [Signal], finalData: !hasReportDates);

    [GeneratedRegex("[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex IsoDate();

    private string TrueText(string text) =>
        PlainText.TryDate(text, out var date) && DateOf(PeriodOf(date)) == date ? TrueDate(date).Iso() : text;

    private Release ReleaseOfValues(InputFile source) =>
        new(source, table.Series.ToDictionary(series => series.Code, ObservationsOf));

    private Observation[] ObservationsOf(UserSeries series)
    {
        var start = Math.Max(0, Array.FindIndex(series.Values, double.IsFinite));
        return [.. series.Values.Skip(start).Select((value, index) => new Observation(DateOf(start + index), value))];
    }

    /// <summary>A release for each period, with its own count so far and the earlier counts that grew in it.</summary>
    private List<Release> ReleasesOfReports(InputFile source)
    {
        var periods = table.Timeline.Count + table.LaterReportPeriods;
        var rows = Enumerable.Range(0, periods).Select(_ => new Dictionary<LocationCode, Observation[]>()).ToList();
        foreach (var series in table.Series)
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

        return [.. rows.Select((listed, knownIn) => new Release(source, listed) { Date = DateOf(knownIn) })];
    }
}
