using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Finds the periods of a table of series, and leaves out the rows that do not belong to them.</summary>
internal static class OwnPeriods
{
    // Enough series to show the table's rhythm.
    private const int SampledSeries = 200;

    /// <summary>The table with odd dates mended, and without stray dates and the series of another period.</summary>
    public static DatedTable Tidy(DatedTable dated, ColumnRoles roles, TableShape shape, ReadingLog log)
    {
        if (
            dated.Undated is { } undated
            && Enumerable.Range(0, undated.Table.RowCount).FirstOrDefault(undated.HasNumbers, -1) is >= 0 and var row
        )
        {
            throw undated.NotADate(row);
        }

        if (dated.Undated?.Table is { } empty)
        {
            log.LeaveOut(empty, Enumerable.Range(0, empty.RowCount), new Message("because-note"));
        }

        var series = SeriesOf(dated, roles);
        var times = dated.Times.Event;
        if (roles.Rows == RowMeaning.Periods && dated.Table.Files is null)
        {
            times = OddDates.Mend(dated.Table, times, series, log);
        }

        var isOther = OfAnotherPeriod(dated, roles, series, shape, log);
        var (first, last) = StrayDates.Bounds(times.DistinctDays(), areCases: false);
        bool IsStray(int row) => times.Days[row] > last || times.Days[row] < first;
        var rows = Enumerable.Range(0, dated.Table.RowCount);
        log.Warn(
            log.LeaveOut(dated.Table, rows.Where(IsStray), new Message("because-stray", ("column", times.Column.Shown)))
        );
        dated = dated with { Times = dated.Times with { Event = times } };
        return dated.Where(row => !IsStray(row) && !isOther[series.Of[row]]);
    }

    /// <summary>What the dates name. Dates without a rhythm are days.</summary>
    public static Period Of(DatedTable dated, ColumnRoles roles, TableShape shape)
    {
        var times = dated.Times.Event;
        if (times.Numbered is { } numbered)
        {
            return numbered;
        }

        if (roles.Rows == RowMeaning.Cases)
        {
            return Spacing.OfCases(times.DistinctDays());
        }

        var series = DaysOfEach(times, SeriesOf(dated, roles))
            .Where(days => days.Count > 1)
            .Take(SampledSeries)
            .ToList();
        return series.Count == 0 ? shape.Period ?? Period.Week : Spacing.OfSeries(times.DistinctDays(), series);
    }

    private static RowGroups SeriesOf(DatedTable dated, ColumnRoles roles) =>
        new Groupings(dated.Times.Event.Groups).Of(roles.Keys);

    private static IEnumerable<List<int>> DaysOfEach(RowTimes times, RowGroups series) =>
        series.RowsOfEach().Select(rows => rows.Select(row => times.Days[row]).Distinct().Order().ToList());

    /// <summary>Monthly series cannot share a timeline with weekly or daily ones. Returns which to leave out.</summary>
    private static bool[] OfAnotherPeriod(
        DatedTable dated,
        ColumnRoles roles,
        RowGroups series,
        TableShape shape,
        ReadingLog log
    )
    {
        var days = DaysOfEach(dated.Times.Event, series).ToList();
        var isMonthly = days.Select(Spacing.IsMonthly).ToArray();
        var finer = days.FindAll(Spacing.IsFinerThanMonthly);
        if (!isMonthly.Contains(true) || finer.Count == 0 || roles.Rows == RowMeaning.Cases)
        {
            return new bool[series.Count];
        }

        var finerPeriod = Spacing.OfSeries([.. finer.SelectMany(own => own).Distinct().Order()], finer);
        var monthlyRows = series.Of.Count(index => isMonthly[index]);
        var keepsMonths = shape.Period is { } wanted ? wanted == Period.Month : 2 * monthlyRows > series.Of.Length;
        var isOther = Array.ConvertAll(isMonthly, monthly => monthly != keepsMonths);
        var rows = Enumerable.Range(0, series.Of.Length).Where(row => isOther[series.Of[row]]);
        var names = series
            .FirstRows.Where(row => isOther[series.Of[row]])
            .Select(row => CellText.Shown(string.Join(" / ", roles.Keys.Select(key => key[row].Text))));
        var other = keepsMonths ? finerPeriod : Period.Month;
        var reason = new Message("because-other-period", ("period", other), ("series", names.ToList()));
        log.Warn(new Decision(log.LeaveOut(dated.Table, rows, reason)!, null, TableChoices.For(other)));
        return isOther;
    }
}
