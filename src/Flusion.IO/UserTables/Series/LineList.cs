using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Counts a table whose rows are cases by the period of their onset. With report dates, it also keeps the period in
/// which each case became known.
/// </summary>
internal sealed class LineList(DatedTable dated, ColumnRoles roles, TableShape shape, ReadingLog log)
{
    private const int RecentPeriods = 8;

    // With this many cases expected in a period, none at all means that the list does not cover it.
    private const double TooManyToMiss = 8;

    private CellTable Table => dated.Table;

    /// <summary>The periods of the list's own dates. It is set by <see cref="Read"/>.</summary>
    public PeriodAxis? Axis { get; private set; }

    /// <param name="coveredThrough">The last day of the list before rows were filtered out, if any were.</param>
    public SeriesGrid Read(DateOnly? coveredThrough)
    {
        var rows = RowsToCount();
        var onset = dated.Times.Event.Take(rows) with { Note = dated.Times.Event.Note };
        Axis = PeriodAxis.Of(Table, onset, series: null, shape, log);
        var cases = CasesOf(rows, onset, Axis);
        var period = WantedPeriod.Of(Axis.Timeline, shape, Table.Where);
        var lastDay = cases.Max(each => roles.Known is null ? each.Onset : each.Known);
        lastDay = coveredThrough > lastDay ? coveredThrough.Value : lastDay;
        var timeline = WholePeriods(Axis.Timeline, period, lastDay);

        var groups = new Groupings(dated.Times.Event.Groups).Of(roles.By);
        var reports = ReportsOf(cases, groups, timeline, lastDay);
        var covered = roles.Known is null ? timeline.Count : CoveredPeriods(reports, timeline.Count);
        var shown = timeline with { Ends = [.. timeline.Ends.Take(covered)] };
        var grid = SeriesGrid.Filled(Table, shown, groups, roles.By, 0);
        var series = grid.Series.Zip(reports, WithCases).ToList();
        return grid with
        {
            Series = series,
            LaterReportPeriods = timeline.Count - covered,
            Releases = roles.Known is null ? [] : ReleasesOf(reports, timeline, covered, lastDay),
        };
    }

    /// <summary>A release for each period, with its own count so far and the earlier counts that grew in it.</summary>
    private List<TableRelease> ReleasesOf(
        List<List<CaseReport>> reports,
        Timeline timeline,
        int covered,
        DateOnly lastDay
    )
    {
        var listed = timeline.Ends.Select(_ => new List<ListedValue>()).ToList();
        foreach (var (series, own) in reports.Index())
        {
            var totals = new double[covered];
            var reportsIn = own.ToLookup(report => report.KnownIn);
            for (var knownIn = 0; knownIn < timeline.Count; knownIn++)
            {
                SortedSet<int> changed = knownIn < covered ? [knownIn] : [];
                foreach (var report in reportsIn[knownIn])
                {
                    totals[report.Period] += report.Cases;
                    changed.Add(report.Period);
                }

                listed[knownIn]
                    .AddRange(changed.Select(period => new ListedValue(series, period, Math.Max(0, totals[period]))));
            }
        }

        var daysOver = lastDay.DayNumber - timeline.Ends[^1].DayNumber;
        var source = new InputFile(Path.GetFileName(Table.Name), "");
        return
        [
            .. listed.Select(
                (values, knownIn) => new TableRelease(source, timeline.Ends[knownIn].AddDays(daysOver + 1), values)
            ),
        ];
    }

    private GridSeries WithCases(GridSeries series, List<CaseReport> reports)
    {
        foreach (var report in reports)
        {
            series.Values[report.Period] += report.Cases;
        }

        // A negative row takes back an earlier case, perhaps of another period.
        for (var period = 0; period < series.Values.Length; period++)
        {
            series.Values[period] = Math.Max(0, series.Values[period]);
        }

        return roles.Known is null ? series : series with { Reports = reports };
    }

    private List<int> RowsToCount()
    {
        var days = dated.Times.Event.Days;
        var (first, last) = StrayDates.Bounds(days);
        var all = Enumerable.Range(0, Table.RowCount).ToList();
        var stray = all.FindAll(row => days[row] < first || days[row] > last);
        var name = CellText.Shown(dated.Times.Event.Name);
        if (stray.Count > 0)
        {
            log.Warnings.Add(
                $"Left out {Wording.Count(stray.Count, "row")} whose {name} lies far from all others, "
                    + $"first {DateOnly.FromDayNumber(days[stray[0]]).Iso()} on line {Table.Lines[stray[0]].Text()}."
            );
        }

        if (dated.UndatedRows > 0)
        {
            log.Warnings.Add(
                $"Left out {Wording.Count(dated.UndatedRows, "row")} without {name}. "
                    + "To count by another date, pass --date-column."
            );
        }

        return WithoutParts([.. all.Except(stray)]);
    }

    /// <summary>Where rows of counts have a label for all groups together, only those rows are counted.</summary>
    private List<int> WithoutParts(List<int> rows)
    {
        if (roles.Values is not [var value])
        {
            return rows;
        }

        Stacking.RefuseText(Table, value);
        foreach (var label in roles.Labels.Except(roles.By))
        {
            var totals = rows.FindAll(row => NameHints.IsTotal(label[row].Text));
            var share = SumOf(value, totals) / SumOf(value, rows);
            if (share is > 0.3 and < 1)
            {
                var total = CellText.Shown(label[totals[0]].Text);
                log.Notes.Add($"Of {CellText.Shown(label.Name)}, only the total {total} is counted.");
                rows = totals;
            }
        }

        return rows;
    }

    private static double SumOf(CellColumn value, List<int> rows) =>
        rows.Sum(row => value[row].HasNumber ? value[row].Number : 0);

    private List<Case> CasesOf(List<int> rows, RowTimes onset, PeriodAxis axis)
    {
        var reported = roles.Known is null ? onset.Days : ReportDays.Of(roles.Known.Take(rows), onset, axis, log);
        var cases = new List<Case>();
        foreach (var (index, row) in rows.Index())
        {
            if (axis.IndexOfDay.TryGetValue(onset.Days[index], out var period))
            {
                var count = roles.Values is [var value] ? value[row].Number : 1;
                var known = DateOnly.FromDayNumber(reported[index]);
                cases.Add(new Case(row, axis.Timeline.Ends[period], known, double.IsNaN(count) ? 0 : count));
            }
        }

        return cases;
    }

    private Timeline WholePeriods(Timeline own, Period period, DateOnly lastDay)
    {
        var timeline = own;
        if (period != own.Period)
        {
            timeline = DaySums.Covering(period, shape.WeekEnds ?? DaySums.UsualWeekEnd, own.Ends[0], own.Ends[^1]);
            log.Notes.Add($"Cases are counted in {DaySums.Describe(timeline)}. For daily forecasts pass --period day.");
        }

        var ends = timeline.Ends.ToList();
        while (ends[^1] < lastDay)
        {
            ends.Add(timeline.EndOf(ends.Count));
        }

        if (ends[^1] > lastDay)
        {
            log.Notes.Add(DaySums.UnfinishedNote(timeline with { Ends = ends }, lastDay));
            ends.RemoveAll(end => end > lastDay);
        }

        if (ends.Count == 0)
        {
            throw new InputException(
                Table.Where,
                $"the cases do not cover one whole {timeline.Noun}.",
                "Pass --period day."
            );
        }

        return timeline with
        {
            Ends = ends,
        };
    }

    /// <summary>
    /// The reports of each series. A list that ends on a Wednesday is compared with what was known on earlier
    /// Wednesdays, so that the reports of its last days are used.
    /// </summary>
    private static List<List<CaseReport>> ReportsOf(
        List<Case> cases,
        RowGroups groups,
        Timeline timeline,
        DateOnly lastDay
    )
    {
        var daysOver = lastDay.DayNumber - timeline.Ends[^1].DayNumber;
        var counts = new SortedDictionary<(int Series, int KnownIn, int Period), double>();
        foreach (var each in cases.Where(each => each.Onset <= timeline.Ends[^1]))
        {
            var period = timeline.IndexOf(each.Onset);
            var knownIn = Math.Clamp(timeline.IndexOf(each.Known.AddDays(-daysOver)), period, timeline.Count - 1);
            var key = (groups.Of[each.Row], knownIn, period);
            counts[key] = counts.GetValueOrDefault(key) + each.Count;
        }

        var reports = groups.FirstRows.Select(_ => new List<CaseReport>()).ToList();
        foreach (var (key, count) in counts)
        {
            reports[key.Series].Add(new CaseReport(key.Period, key.KnownIn, count));
        }

        return reports;
    }

    /// <summary>
    /// The newest periods may have no cases because none is reported yet, or because the list was cut at a date of
    /// onset while later reports were kept. Then it ends with its last case.
    /// </summary>
    private static int CoveredPeriods(List<List<CaseReport>> reports, int periods)
    {
        var all = reports.SelectMany(series => series).ToList();
        var withCases = all.Select(report => report.Period + 1).DefaultIfEmpty(periods).Max();
        var early = all.Where(report =>
            report.Period >= withCases - RecentPeriods && report.KnownIn - report.Period < periods - withCases
        );
        return early.Sum(report => report.Cases) / RecentPeriods > TooManyToMiss ? withCases : periods;
    }

    private readonly record struct Case(int Row, DateOnly Onset, DateOnly Known, double Count);
}
