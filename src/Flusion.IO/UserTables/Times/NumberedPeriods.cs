using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Dates rows by numbered weeks or months, which stand in one column or beside a column of years.</summary>
internal static class NumberedPeriods
{
    public const int MonthsInYear = 12;

    /// <summary>Null unless most of the column's cells are weeks or months with their year.</summary>
    public static RowTimes? InOneColumn(CellTable table, CellColumn column, TableShape shape)
    {
        var filled = column.Cells.Select(cell => CellText.Plain(cell.Text)).Where(text => text.Any(char.IsDigit));
        if (!filled.Take(DateColumn.CellsTried).Any(text => PeriodSpelling.Numbered(text) is not null))
        {
            return null;
        }

        var periods = column.Cells.Select(cell => PeriodSpelling.Numbered(CellText.Plain(cell.Text))).ToList();
        var rows = column.Codes.Count(code => periods[code] is not null);
        var areSeasons = filled.All(text => PeriodSpelling.SeasonOf(text) is not null);
        var areOtherNumbers = column.IsNumeric && !MostlyFollowEachOther(periods);
        if (rows < DateColumn.LeastShareOfDates * column.FilledRows || areSeasons || areOtherNumbers)
        {
            return null;
        }

        return Dated(table, [column], column.Codes, periods, shape);
    }

    /// <summary>Gives each numbered period its last day.</summary>
    /// <param name="table">The table.</param>
    /// <param name="columns">The columns that hold the periods.</param>
    /// <param name="codes">For each row, its index in <paramref name="periods"/>.</param>
    /// <param name="periods">The distinct periods; null where a cell is none.</param>
    /// <param name="shape">What the user said.</param>
    public static RowTimes Dated(
        CellTable table,
        IReadOnlyList<CellColumn> columns,
        int[] codes,
        IReadOnlyList<NumberedPeriod?> periods,
        TableShape shape
    )
    {
        var known = periods.OfType<NumberedPeriod>().ToList();
        var kind = WeighKind(known, columns[^1], shape);
        var lastDay = known.Find(period => period.LastDay is not null).LastDay ?? shape.WeekEnds;
        var weeks =
            kind.Best == Period.Week
                ? new WeekNumbering(
                    table,
                    columns,
                    WeeksWithValues(table, codes, periods, hasYearsApart: columns.Count > 1),
                    lastDay
                )
                : null;
        var ends = periods.Select(period => period is { } each ? EndOf(each, weeks) : null).ToList();
        var row = Array.FindIndex(codes, code => periods[code] is not null);
        var question = new Message("month-or-week", ("cell", columns[^1].Describe(row))).At(table.WhereIs(row));
        return new RowTimes(columns, Array.ConvertAll(codes, code => ends[code]?.DayNumber ?? RowTimes.Undated))
        {
            Numbered = kind.Best,
            Assumptions = weeks?.Assumptions ?? [],
            Ambiguity = kind.IsClear ? Mixture(table, columns[^1], codes, periods) : kind.Ask(question),
        };
    }

    private static Verdict<Period> WeighKind(List<NumberedPeriod> periods, CellColumn column, TableShape shape)
    {
        var readings = new Readings<Period>();
        foreach (var period in new[] { Period.Month, Period.Week })
        {
            readings.Add(
                period,
                new Choice(new Message("if-numbered", ("period", period)), new Setting("period", period))
            );
        }

        var beyondMonths = periods.Count(period => period.Number > MonthsInYear);
        var isNamedMonth = NameHints.Month.IsIn(column.Name);
        if (periods.Find(period => period.Period is not null).Period is { } spelled)
        {
            readings.RuleOut(period => period != spelled);
        }
        else if (isNamedMonth ? 2 * beyondMonths >= periods.Count : beyondMonths > 0)
        {
            readings.RuleOut(period => period == Period.Month);
        }

        if (isNamedMonth || NameHints.Week.IsIn(column.Name))
        {
            readings.Favour(Ground.Name, isNamedMonth ? Period.Month : Period.Week);
        }

        // Several years that all stop at 12 are months.
        var usual = periods.DistinctBy(period => period.Year).Count() > 1 ? Period.Month : shape.Period;
        readings.Favour(Ground.Convention, period => period == usual);
        return readings.Weigh();
    }

    /// <summary>
    /// A sheet with a column for each year has a row for week 53, which most years leave empty or zero.
    /// </summary>
    private static IEnumerable<EpiWeek> WeeksWithValues(
        CellTable table,
        int[] codes,
        IReadOnlyList<NumberedPeriod?> periods,
        bool hasYearsApart
    )
    {
        var hasValue = new bool[periods.Count];
        for (var row = 0; row < codes.Length; row++)
        {
            var isLeapWeek = periods[codes[row]]?.Number == WeekNumbering.LeapWeek;
            hasValue[codes[row]] |=
                !table.IsStacked || !hasYearsApart || !isLeapWeek || table.Columns[^1][row].Number > 0;
        }

        var listed = periods.Where((_, code) => hasValue[code]).OfType<NumberedPeriod>();
        return listed.Select(period => new EpiWeek(period.Year, period.Number));
    }

    private static InputException? Mixture(
        CellTable table,
        CellColumn column,
        int[] codes,
        IReadOnlyList<NumberedPeriod?> periods
    )
    {
        var week = Array.FindIndex(codes, code => periods[code]?.Period == Period.Week);
        var month = Array.FindIndex(codes, code => periods[code]?.Period == Period.Month);
        if (week < 0 || month < 0)
        {
            return null;
        }

        var kinds = RowGroups.By(codes.Length, row => periods[codes[row]]?.Period == Period.Week ? 1 : 0);
        return new InputException(
            new Message("months-among-weeks", ("cell", column.Describe(month))).At(table.WhereIs(month))
        )
        {
            Choices = PeriodLengths.WaysToKeep(table, kinds, week, month),
        };
    }

    private static DateOnly? EndOf(NumberedPeriod period, WeekNumbering? weeks)
    {
        if (weeks is not null)
        {
            return weeks.EndOf(new EpiWeek(period.Year, period.Number));
        }

        return period.Number <= MonthsInYear ? TimeStep.MonthEnd(new DateOnly(period.Year, period.Number, 1)) : null;
    }

    /// <summary>Tells 202401, 202402 and so on from counts or codes of that size.</summary>
    private static bool MostlyFollowEachOther(List<NumberedPeriod?> periods)
    {
        var numbers = periods
            .OfType<NumberedPeriod>()
            .Select(period => (period.Year * 100) + period.Number)
            .ToHashSet();
        return 2 * numbers.Count(number => numbers.Contains(number + 1)) >= numbers.Count - 1 && numbers.Count > 1;
    }
}
