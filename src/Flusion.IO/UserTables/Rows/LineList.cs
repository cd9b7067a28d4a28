using System.Runtime.InteropServices;

namespace Flusion.IO.UserTables;

/// <summary>
/// Counts a table whose rows are cases by the period of their onset. With report dates, it also keeps the period in
/// which each case became known.
/// </summary>
internal sealed class LineList(DatedTable dated, ColumnRoles roles, PeriodAxis axis, TableShape shape, ReadingLog log)
{
    private const int RecentPeriods = 8;

    // With this many cases expected in a period, none at all means that the list does not cover it. Reports that come
    // later than any before show that it was kept up, and then it takes more.
    private const double TooManyToMiss = 8;
    private const double TooManyToMissIfKeptUp = 20;

    private readonly CellTable table = dated.Table;
    private readonly RowGroups groups = new Groupings(dated.Times.Event.Groups).Of(roles.By);

    /// <param name="coveredThrough">The last day of the list before rows were filtered out, if any were.</param>
    /// <param name="source">The list's file.</param>
    public PreparedSeries Read(DateOnly? coveredThrough, InputFile source)
    {
        var reportDays = roles.Known is null ? null : new ReportDays(dated, roles.Known, axis, log);
        var placed = WithoutOnset(reportDays);
        var cases = Cases(reportDays).Concat(placed);
        var lastDay = cases.Max(each => reportDays is null ? each.Onset : each.Known);
        lastDay = coveredThrough > lastDay ? coveredThrough.Value : lastDay;
        var timeline = WholePeriods(lastDay);
        SeriesGrid.RequireModestSize(groups.Count, timeline, table.Where);

        // A list that ends on a Wednesday is compared with what was known on earlier Wednesdays, so that the reports of
        // its last days are used.
        var daysOver = lastDay.DayNumber - timeline.Ends[^1].DayNumber;
        var reports = ReportsOf(cases, timeline, daysOver);
        var covered = reportDays is null ? timeline.Count : CoveredPeriods(reports, timeline);
        var grid = SeriesGrid.Filled(timeline with { Ends = [.. timeline.Ends.Take(covered)] }, groups, roles.By, 0);
        var soFar = new double[groups.Count];
        foreach (var each in cases.Where(each => each.Onset > timeline.Ends[^1]))
        {
            soFar[each.Series] += each.Count;
        }

        var series = grid.Series.Select(
            (each, index) => WithCases(each, reports[index]) with { SoFar = Math.Max(0, soFar[index]) }
        );
        return new PreparedSeries(
            grid with
            {
                Series = [.. series],
                Unfinished = daysOver > 0 ? (timeline.Ends[^1], daysOver) : null,
            }
        )
        {
            Releases = reportDays is null ? [] : [.. ListedIn(reports, timeline, covered).Select(Release)],
        };

        TableRelease Release(List<ListedValue> values, int period) =>
            new(source, timeline.Ends[period].AddDays(daysOver + 1), values);
    }

    /// <summary>For each period, its own count so far and the earlier counts that grew in it.</summary>
    private static List<List<ListedValue>> ListedIn(List<List<CaseReport>> reports, Timeline timeline, int covered)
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

        return listed;
    }

    private static GridSeries WithCases(GridSeries series, List<CaseReport> reports)
    {
        reports.ForEach(report => series.Values[report.Period] += report.Cases);

        // A negative row takes back an earlier case, perhaps of another period.
        var values = Array.ConvertAll(series.Values, value => Math.Max(0, value));
        return series with { Values = values };
    }

    private IEnumerable<Case> Cases(ReportDays? reportDays)
    {
        var count = roles.Values.SingleOrDefault();
        for (var row = 0; row < table.RowCount; row++)
        {
            var onset = axis.EndOf(dated.Times.Event.Days[row]);
            var known = reportDays is null
                ? onset
                : DateOnly.FromDayNumber(reportDays.ToPeriodEnd(reportDays.Days[row]));
            if (onset <= axis.Timeline.Ends[^1])
            {
                yield return new Case(groups.Of[row], onset, known, CaseRows.CasesIn(count, row));
            }
        }
    }

    /// <summary>The cases without an onset that can be placed. The others are accounted for.</summary>
    private List<Case> WithoutOnset(ReportDays? reportDays)
    {
        if (dated.Undated is not { } undated)
        {
            return [];
        }

        var all = Enumerable.Range(0, undated.Table.RowCount).ToList();
        var reports = reportDays is null ? null : undated.Times.Later[0].Days;
        var rows = all.FindAll(row => reports?[row] > 0 && reports[row] <= reportDays!.Last + RowTimes.DaysInWeek);
        var days = rows.Count == 0 ? null : MissingOnsets.Place([.. rows.Select(row => reports![row])], reportDays!);
        var seriesOfLabels = groups
            .FirstRows.Index()
            .ToDictionary(first => LabelsOf(table, first.Item), first => first.Index);
        var count = roles.Values is [var column] ? undated.Table.Find(column.FullName) : null;
        var placed = new Dictionary<int, Case>();
        foreach (var (row, (onset, report)) in rows.Zip(days ?? []))
        {
            if (seriesOfLabels.TryGetValue(LabelsOf(undated.Table, row), out var series))
            {
                var day = DateOnly.FromDayNumber(Math.Max(axis.Timeline.Ends[0].DayNumber, onset));
                var known = DateOnly.FromDayNumber(reportDays!.ToPeriodEnd(report));
                placed[row] = new Case(series, day, known, CaseRows.CasesIn(count, row));
            }
        }

        var name = dated.Times.Event.Column.Shown;
        log.Warn(
            placed.Count == 0
                ? null
                : new Message(
                    "onsets-placed",
                    ("count", placed.Count),
                    ("column", name),
                    ("reports", roles.Known!.Column.Shown)
                )
        );
        if (
            log.LeaveOut(undated.Table, all.Except(placed.Keys), new Message("because-undated", ("column", name))) is
            { } leftOut
        )
        {
            log.Warn(new Decision(leftOut, null, dated.Times.Alternatives));
        }

        return [.. placed.Values];
    }

    private string LabelsOf(CellTable rows, int row) =>
        string.Join('\n', roles.By.Select(key => RowGroups.KeyOf(rows.Find(key.FullName)![row])));

    private Timeline WholePeriods(DateOnly lastDay)
    {
        var own = axis.Timeline;
        var period = WantedPeriod.Of(own, shape, table.Where);
        var timeline = own;
        if (period != own.Period)
        {
            timeline = DaySums.Covering(period, shape.WeekEnds ?? DaySums.UsualWeekEnd, own.Ends[0], own.Ends[^1]);
            log.Decide(
                new Message("cases-counted-in", ("periods", DaySums.Describe(timeline))),
                null,
                TableChoices.For(Period.Day)
            );
        }

        var ends = timeline.Ends.ToList();
        while (ends[^1] < lastDay)
        {
            ends.Add(timeline.EndOf(ends.Count));
        }

        if (ends[^1] > lastDay)
        {
            log.Remark(DaySums.Unfinished(period, ends[^1], lastDay));
            ends.RemoveAll(end => end > lastDay);
        }

        if (ends.Count == 0)
        {
            throw new InputException(new Message("no-whole-period", ("period", period)).At(table.Where))
            {
                Choices = [TableChoices.For(Period.Day)],
            };
        }

        return timeline with
        {
            Ends = ends,
        };
    }

    /// <summary>The reports of each series, in the order in which they became known.</summary>
    private List<List<CaseReport>> ReportsOf(IEnumerable<Case> cases, Timeline timeline, int daysOver)
    {
        var counts = new Dictionary<(int Series, int KnownIn, int Period), double>();
        foreach (var each in cases.Where(each => each.Onset <= timeline.Ends[^1]))
        {
            var period = timeline.IndexOf(each.Onset);
            var knownIn = Math.Clamp(timeline.IndexOf(each.Known.AddDays(-daysOver)), period, timeline.Count - 1);
            CollectionsMarshal.GetValueRefOrAddDefault(counts, (each.Series, knownIn, period), out _) += each.Count;
        }

        var reports = groups.FirstRows.Select(_ => new List<CaseReport>()).ToList();
        foreach (var (key, count) in counts.OrderBy(entry => entry.Key))
        {
            reports[key.Series].Add(new CaseReport(key.Period, key.KnownIn, count));
        }

        return reports;
    }

    /// <summary>
    /// The newest periods may have no cases because there were none, or because the list was cut at a date of onset
    /// while later reports were kept. Then it ends with its last case.
    /// </summary>
    private int CoveredPeriods(List<List<CaseReport>> reports, Timeline timeline)
    {
        var all = reports.SelectMany(series => series).ToList();
        var withCases = all.Select(report => report.Period + 1).DefaultIfEmpty(timeline.Count).Max();
        var empty = timeline.Count - withCases;
        var inTime = all.Where(report =>
            report.Period >= withCases - RecentPeriods && report.KnownIn - report.Period < empty
        );
        var expected = inTime.Sum(report => report.Cases) / RecentPeriods;
        if (expected <= TooManyToMiss)
        {
            return timeline.Count;
        }

        var readings = new Readings<AbsentMeaning>();
        readings.Add(
            AbsentMeaning.Gap,
            new Choice(new Message("if-list-was-cut"), new Setting("absent", AbsentMeaning.Gap))
        );
        readings.Add(AbsentMeaning.Zero, TableChoices.For(AbsentMeaning.Zero));
        var delays = all.ToLookup(
            report => report.KnownIn == timeline.Count - 1,
            report => report.KnownIn - report.Period
        );
        var isKeptUp = delays[true].DefaultIfEmpty().Min() > delays[false].DefaultIfEmpty().Max();
        readings.Favour(
            Ground.Convention,
            isKeptUp && expected <= TooManyToMissIfKeptUp ? AbsentMeaning.Zero : AbsentMeaning.Gap
        );
        var verdict = readings.Weigh();
        (string, object?)[] facts =
        [
            ("onset", timeline.Ends[withCases - 1]),
            ("report", timeline.Ends[^1]),
            ("periods", timeline.Period.Count(empty)),
        ];
        if (shape.Absent is null)
        {
            log.Warn(
                verdict.ToDecision(
                    verdict.Best == AbsentMeaning.Zero
                        ? new Message("quiet-periods", facts)
                        : new Message("list-was-cut", facts)
                )
            );
        }

        return (shape.Absent ?? verdict.Best) == AbsentMeaning.Zero ? timeline.Count : withCases;
    }

    /// <summary>Cases of one period that became known in the same or a later one, both as indices.</summary>
    private readonly record struct CaseReport(int Period, int KnownIn, double Cases);

    private readonly record struct Case(int Series, DateOnly Onset, DateOnly Known, double Count);
}
