using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Dates rows by a column of years or seasons, with one of weeks or months, and perhaps one of days.</summary>
internal static class YearColumns
{
    // More distinct cells than there are years, or weeks in several spellings.
    private const int MostCells = 400;

    // The other cells may be totals and notes, and the other steps those from one year or series to the next.
    private const double LeastShare = 0.8;

    // Fewer numbers than this may go up by one by chance.
    private const int FewestNumbers = 5;

    // Seasons start in the middle of the year unless the rows show an earlier start.
    private const int MidYearWeek = 27;
    private const int MidYearMonth = 7;

    /// <param name="table">The table.</param>
    /// <param name="columns">Those of its columns that may hold a part of a date.</param>
    /// <param name="shape">What the user said.</param>
    public static IEnumerable<RowTimes> Find(CellTable table, IReadOnlyList<CellColumn> columns, TableShape shape)
    {
        var withYears = columns.Where(HoldsYears).ToList();
        if (withYears.Count == 0)
        {
            yield break;
        }

        var positions = table.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        var withParts = columns.Except(withYears).Where(column => HoldsParts(table, column, shape)).ToList();

        // Row numbers go up by one as weeks do, so they are considered only where no column is named as weeks or
        // months.
        var named = withParts.FindAll(column =>
            NameHints.IsTimePart(column.Name) || !column.IsNumeric || column == table.Find(shape.DateColumn ?? "")
        );
        foreach (var parts in named.Count > 0 ? named : withParts)
        {
            // Calendar years come before seasons, and then the nearest column, on the left if two are as near.
            var years = withYears.MinBy(column =>
                (HoldsSeasons(column), Math.Abs(positions[column] + 0.5 - positions[parts]))
            )!;
            var pairs = RowGroups.By(years).And(RowGroups.By(parts));
            if (PeriodsOf(pairs, years, parts) is { } periods)
            {
                yield return WithDays(table, NumberedPeriods.Dated(table, [years, parts], pairs.Of, periods, shape));
            }
        }
    }

    private static bool HoldsYears(CellColumn column) =>
        IsMostly(column, cell => YearIn(column, cell) is not null)
        && (NameHints.Year.IsIn(column.Name) || !NameHints.Measure.IsIn(column.Name))
        && !NameHints.OtherEvent.IsIn(column.Name);

    private static bool HoldsSeasons(CellColumn column) =>
        column.Cells.Any(cell => PeriodSpelling.SeasonOf(cell.Text) is not null);

    private static int? YearIn(CellColumn column, Cell cell)
    {
        if (cell is { Text.Length: 2, Number: >= 0 } && NameHints.Year.IsExactly(column.Name))
        {
            return PeriodSpelling.FullYear((int)cell.Number);
        }

        if (cell.Number is >= PeriodSpelling.FirstYear and <= PeriodSpelling.LastYear && double.IsInteger(cell.Number))
        {
            return (int)cell.Number;
        }

        var text = CellText.Plain(cell.Text);
        return PeriodSpelling.YearOf(text) ?? PeriodSpelling.SeasonOf(text);
    }

    private static NumberedPeriod? PartIn(Cell cell) => PeriodSpelling.Part(CellText.Plain(cell.Text));

    private static bool IsMostly(CellColumn column, Func<Cell, bool> matches) =>
        column.Cells.Count <= MostCells && column.CountRows(matches) >= Math.Max(1, LeastShare * column.FilledRows);

    private static bool HoldsParts(CellTable table, CellColumn column, TableShape shape)
    {
        if (!IsMostly(column, cell => PartIn(cell) is not null) || NameHints.DayOfMonth.IsExactly(column.Name))
        {
            return false;
        }

        if (shape.DateColumn is { } chosen && table.Find(chosen) == column)
        {
            return true;
        }

        if (NameHints.IsTimePart(column.Name))
        {
            var isWeekOrMonth = NameHints.Week.IsIn(column.Name) || NameHints.Month.IsIn(column.Name);
            return isWeekOrMonth && !NameHints.OtherTimePart.IsIn(column.Name);
        }

        var isNamedOtherwise = NameHints.Measure.IsIn(column.Name) || NameHints.Identifier.IsIn(column.Name);
        return column.Cells.Any(cell => PartIn(cell)?.Period is not null) || (!isNamedOtherwise && CountsOn(column));
    }

    /// <summary>
    /// Whether the numbers mostly go up or down by one from row to row, as weeks do and counts do not.
    /// </summary>
    private static bool CountsOn(CellColumn column)
    {
        var numbers = column.Cells.Select(cell => PartIn(cell)?.Number ?? 0).ToArray();
        var changes = 0;
        var byOne = 0;
        for (var row = 1; row < column.Codes.Length; row++)
        {
            var step = Math.Abs(numbers[column.Codes[row]] - numbers[column.Codes[row - 1]]);
            changes += step > 0 ? 1 : 0;
            byOne += step == 1 ? 1 : 0;
        }

        return numbers.Distinct().Count() >= FewestNumbers && byOne >= LeastShare * changes;
    }

    /// <summary>The period of each pair of year and number; null if the numbers count from a season's start.</summary>
    private static NumberedPeriod?[]? PeriodsOf(RowGroups pairs, CellColumn years, CellColumn parts)
    {
        var periods = new NumberedPeriod?[pairs.Count];
        foreach (var (pair, row) in pairs.FirstRows.Index())
        {
            if (YearIn(years, years[row]) is { } year && PartIn(parts[row]) is { } part)
            {
                periods[pair] = part with { Year = year };
            }
        }

        if (!HoldsSeasons(years))
        {
            return periods;
        }

        if (FirstOfSeason([.. periods.OfType<NumberedPeriod>()]) is not { } first)
        {
            return null;
        }

        return
        [
            .. periods.Select(period => period is { } p && p.Number < first ? p with { Year = p.Year + 1 } : period),
        ];
    }

    /// <summary>The number with which seasons begin, from the order of the rows; null if that is 1.</summary>
    private static int? FirstOfSeason(List<NumberedPeriod> periods)
    {
        var firsts = new List<int>();
        var lasts = new List<int>();
        foreach (var season in periods.GroupBy(period => period.Year, period => period.Number))
        {
            var numbers = season.ToList();
            var isDescending = numbers.Zip(numbers.Skip(1), (left, right) => Math.Sign(right - left)).Sum() < 0;
            if (isDescending)
            {
                numbers.Reverse();
            }

            if (numbers[^1] < numbers[0])
            {
                firsts.Add(numbers[0]);
                lasts.Add(numbers[^1]);
            }
        }

        if (firsts.Count > 0)
        {
            // The table may start in the middle of a season, so one that goes further shows where the next begins.
            var midYear =
                periods.Max(period => period.Number) > NumberedPeriods.MonthsInYear ? MidYearWeek : MidYearMonth;
            return Math.Max(lasts.Max() + 1, Math.Min(firsts.Min(), midYear));
        }

        // Before any season has reached its new year, all its numbers are high.
        var least = periods.Min(period => period.Number);
        return least > 1 ? least : null;
    }

    private static RowTimes WithDays(CellTable table, RowTimes months)
    {
        var days = table.Columns.FirstOrDefault(column =>
            NameHints.DayOfMonth.IsExactly(column.Name) && column.IsNumeric
        );
        if (days is null || months.Numbered != Period.Month)
        {
            return months;
        }

        var dayNumbers = new int[table.RowCount];
        for (var row = 0; row < dayNumbers.Length; row++)
        {
            var monthEnd = months.Days[row];
            var length = monthEnd == RowTimes.Undated ? 0 : DateOnly.FromDayNumber(monthEnd).Day;
            var day = days[row].Number;
            dayNumbers[row] = day >= 1 && day <= length ? monthEnd - length + (int)day : RowTimes.Undated;
        }

        return new RowTimes([.. months.Columns, days], dayNumbers);
    }
}
