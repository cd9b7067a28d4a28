using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Reads a table that has a value for each series and period, long or wide, step by step.</summary>
internal sealed class CountTable(DatedTable dated, ColumnRoles roles, TableShape shape, ReadingLog log)
{
    private SourceLine Where => dated.Table.Where;

    public string ValueName { get; } =
        roles.Values.Count == 1 ? roles.Values[0].FullName : NumberColumns.QuantityOf(roles.Values);

    /// <summary>What the values turned out to be. It is set by <see cref="Read"/>.</summary>
    public ValueMeaning Meaning { get; private set; }

    /// <summary>The periods of the table's own dates. It is set by <see cref="Read"/>.</summary>
    public PeriodAxis? Axis { get; private set; }

    public SeriesGrid Read(DateOnly? today)
    {
        RefuseUndatedAndStrayRows();
        var (grid, isListed, keys) = LayOut();
        Meaning = shape.Values ?? MeaningOf(grid);
        if (Meaning != ValueMeaning.Cumulative)
        {
            AbsentPeriods.Fill(grid, isListed, shape.Absent, log);
        }

        grid = RequireValues(grid.Trimmed());
        grid = InWantedPeriods(grid, today);
        if (Meaning == ValueMeaning.Cumulative)
        {
            log.Notes.Add(
                "The values are running totals, so their differences are forecast; if not, pass --values new."
            );
            grid = RunningTotals.Differenced(grid);
        }

        BlankNegatives(grid);
        var keptKeys = roles.By.Count + (roles.Values.Count > 1 ? 1 : 0);
        if (keptKeys < keys.Count)
        {
            grid = new Totals(grid, keys.Count).AddUp(grid, keys, keptKeys, Where);
            log.Notes.Add(
                $"Counts are added up over {CellTable.Describe(keys.Skip(keptKeys))}, and no total is counted twice."
            );
        }

        return RequireValues(grid.Trimmed());
    }

    private void RefuseUndatedAndStrayRows()
    {
        if (dated.UndatedValueFault is { } undated)
        {
            throw undated;
        }

        var times = dated.Times.Event;
        var distinct = times.Groups.FirstRows.Select(row => times.Days[row]).ToArray();
        var last = StrayDates.Bounds(distinct).Last;
        var stray = Array.FindIndex(times.Days, day => day > last);
        if (stray >= 0 && times.Days.Count(day => day > last) <= 2)
        {
            var problem = $"lies far after the other dates, which end on {DateOnly.FromDayNumber(last).Iso()}.";
            throw dated.Table.Fault(times.Column, stray, problem, "Correct it, or remove the row.");
        }
    }

    private (SeriesGrid Grid, List<bool[]> IsListed, List<CellColumn> Keys) LayOut()
    {
        var table = dated.Table;
        var times = dated.Times.Event;
        var keys = roles.Keys.ToList();
        var groups = new Groupings(times.Groups).Of(keys);
        Axis = PeriodAxis.Of(table, times, groups, shape, log);
        var days = times.Days;
        var published = roles.Known?.Days;
        var value = roles.Values[0];
        if (roles.Values.Count > 1)
        {
            var stacked = Stacking.Of(table, roles.Values, keys, SeriesNameOf, "column");
            table = stacked.Table;
            value = stacked.Values;
            days = Pick(days, stacked.SourceRows);
            published = published is null ? null : Pick(published, stacked.SourceRows);
            keys = [.. table.Columns.Take(keys.Count)];
            keys.Insert(roles.By.Count, stacked.Names);
            var groupOfRow = Pick(groups.Of, stacked.SourceRows);
            groups = RowGroups.By(table.RowCount, row => ((long)stacked.Names.Codes[row] << 32) + groupOfRow[row]);
        }

        var rows = new PeriodRows(table, value, published, log)
        {
            BlanksAreAbsent = roles.Values.Count > 1 || dated.StackedValues is not null || AreBlanksZeros(value),
            MayBeCases = shape.Rows is null && 2 * value.CountRows(cell => cell.Number == 1) > value.FilledRows,
        };
        var grid = rows.Read(Axis, days, groups, keys);
        return (grid, rows.IsListed, keys);
    }

    /// <summary>Some publishers leave a cell empty for no cases. Then many are empty, and none is zero.</summary>
    private bool AreBlanksZeros(CellColumn value)
    {
        if (shape.Absent is { } chosen)
        {
            return chosen == AbsentMeaning.Zero;
        }

        var blanks = value.CountRows(cell => cell.Text.Length == 0);
        var areMany = blanks >= Math.Max(10, 0.05 * value.Codes.Length);
        return areMany && AbsentRows.MayBeZeros(value.Cells.Select(cell => cell.Number));
    }

    private string SeriesNameOf(CellColumn column) => NumberColumns.SeriesName(column, ValueName);

    private static int[] Pick(int[] values, int[] rows) => Array.ConvertAll(rows, row => values[row]);

    private ValueMeaning MeaningOf(SeriesGrid grid)
    {
        // A column with one label throughout may say what the values are.
        var constants = roles.Labels.Where(label => label.Cells.Count == 1 && NameHints.Indicator.IsIn(label.Name));
        var name = string.Join(", ", constants.Select(label => label.Cells[0].Text).Prepend(ValueName));
        if (RunningTotals.AreIn(grid, name, Where, log))
        {
            return ValueMeaning.Cumulative;
        }

        var areCounts = grid.Series.All(series => series.IsWhole) && !NameHints.Level.IsIn(name);
        return areCounts ? ValueMeaning.New : ValueMeaning.Level;
    }

    private SeriesGrid InWantedPeriods(SeriesGrid grid, DateOnly? today)
    {
        var timeline = grid.Timeline;
        var wanted = WantedPeriod.Of(timeline, shape, Where);
        if (wanted != timeline.Period)
        {
            return DaySums.Of(grid, wanted, shape, Meaning, log);
        }

        return today is { } day ? WithoutUnfinished(grid, day) : grid;
    }

    /// <summary>Leaves out the period that today is in, and the zeros that a template has for later ones.</summary>
    private SeriesGrid WithoutUnfinished(SeriesGrid grid, DateOnly today)
    {
        var timeline = grid.Timeline;
        var finished = timeline.IndexOf(today.AddDays(1));
        var hasLaterValues = grid.Series.Any(series =>
            series.Values.Skip(finished + 1).Where(double.IsFinite).Sum() > 0
        );
        if (finished == 0 || finished == timeline.Count || hasLaterValues)
        {
            return grid;
        }

        log.Notes.Add(
            $"The {timeline.Noun} that ends on {timeline.Ends[finished].Iso()} is unfinished today, and left out."
        );
        return grid.Slice(0, finished);
    }

    /// <summary>
    /// Publishers correct earlier counts with negative ones. Many of them are another kind of quantity.
    /// </summary>
    private void BlankNegatives(SeriesGrid grid)
    {
        var negatives = 0;
        var observed = 0;
        var first = "";
        foreach (var series in grid.Series)
        {
            for (var period = 0; period < series.Values.Length; period++)
            {
                observed += double.IsNaN(series.Values[period]) ? 0 : 1;
                if (series.Values[period] < 0)
                {
                    var name = series.Labels.Count > 0 ? $" for {string.Join(" / ", series.Labels)}" : "";
                    first =
                        negatives++ > 0
                            ? first
                            : $"{series.Values[period].Text()}{name} on {grid.Timeline.Ends[period].Iso()}";
                    series.Values[period] = double.NaN;
                }
            }
        }

        if (negatives > Math.Max(2, 0.1 * observed))
        {
            throw new InputException(
                Where,
                $"{negatives.Text()} values are negative, such as {first}.",
                "Flusion forecasts counts and rates, which start at zero. Choose another column with --value."
            );
        }

        if (negatives > 0)
        {
            log.Warnings.Add(
                $"A negative value is taken as a gap ({Wording.Count(negatives, "time")}), first {first}."
            );
        }
    }

    private SeriesGrid RequireValues(SeriesGrid grid)
    {
        if (grid.Timeline.Count == 0)
        {
            var isDaily = Axis?.Timeline.Period == Period.Day && grid.Timeline.Period != Period.Day;
            throw new InputException(
                Where,
                $"no {grid.Timeline.Noun} has a value in {CellTable.Describe(roles.Values)}"
                    + (isDaily ? " for each of its days." : "."),
                isDaily
                    ? "Pass --period day, or --absent zero if a day without a row had no cases."
                    : "Add rows, or choose another column with --value."
            );
        }

        return grid;
    }
}
