using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Lays out a table in which each row holds the value of one series in one period.</summary>
/// <param name="table">The table, in long form.</param>
/// <param name="value">Its column of values.</param>
/// <param name="published">Each row's day of publication, if periods have several versions.</param>
/// <param name="log">Where choices are told.</param>
internal sealed class PeriodRows(CellTable table, CellColumn value, int[]? published, ReadingLog log)
{
    private int repeatedRows;

    /// <summary>Whether an empty cell is a row that is absent, as it is in a wide table.</summary>
    public bool BlanksAreAbsent { get; init; }

    /// <summary>Whether two equal rows with the value 1 could be separate cases.</summary>
    public bool MayBeCases { get; init; }

    /// <summary>For each series and period, whether the table lists it. It is set by <see cref="Read"/>.</summary>
    public List<bool[]> IsListed { get; } = [];

    public SeriesGrid Read(PeriodAxis axis, int[] days, RowGroups groups, IReadOnlyList<CellColumn> keys)
    {
        Stacking.RefuseText(table, value);
        var grid = SeriesGrid.Filled(table, axis.Timeline, groups, keys, double.NaN);
        var rowAt = grid.Series.Select(_ => new int[axis.Timeline.Count]).ToList();
        IsListed.AddRange(grid.Series.Select(_ => new bool[axis.Timeline.Count]));
        for (var row = 0; row < table.RowCount; row++)
        {
            if (!axis.IndexOfDay.TryGetValue(days[row], out var period) || IsAbsent(value[row]))
            {
                continue;
            }

            var series = groups.Of[row];
            if (
                !IsListed[series][period]
                || Replaces(row, rowAt[series][period], grid.Series[series], axis.Timeline.Ends[period])
            )
            {
                IsListed[series][period] = true;
                rowAt[series][period] = row;
                grid.Series[series].Values[period] = value[row].Number;
            }
        }

        Tell();
        return grid;
    }

    private bool IsAbsent(Cell cell) => cell.Kind == CellKind.Blank && (BlanksAreAbsent || cell.Text.Length > 0);

    /// <summary>Whether a row takes the place of an earlier one of the same series and period.</summary>
    private bool Replaces(int row, int earlier, GridSeries series, DateOnly date)
    {
        if (published is not null && published[row] != published[earlier])
        {
            return published[row] > published[earlier];
        }

        if (value[row].IsEmpty || value[earlier].IsEmpty)
        {
            return value[earlier].IsEmpty;
        }

        var where = new SourceLine(table.Name, table.Lines[row]);
        var name = series.Labels.Count > 0 ? CellText.Shown(string.Join(" / ", series.Labels)) : "the table";
        var addUp = $"If rows are cases that add up, pass --rows cases --value {CellText.Shown(value.Name)}";
        if (value[row].Number != value[earlier].Number)
        {
            throw new InputException(
                where,
                $"{name} has {value[row].Text} for {date.Iso()}, "
                    + $"but line {table.Lines[earlier].Text()} gives {value[earlier].Text}.",
                $"Keep one of the two rows. {addUp}; if each row is one case, --rows cases alone."
            );
        }

        if (value[row].Number == 1 && MayBeCases)
        {
            throw new InputException(
                where,
                $"this row repeats line {table.Lines[earlier].Text()}, and may be a second case or a copy.",
                $"{addUp}; if it is a copy, --rows periods."
            );
        }

        repeatedRows++;
        return false;
    }

    private void Tell()
    {
        if (repeatedRows > 0)
        {
            log.Notes.Add(
                $"Passed over {Wording.Count(repeatedRows, "row")} that only repeated another; "
                    + "if rows add up, pass --rows cases."
            );
        }

        var small = value.CountRows(cell => cell.Kind == CellKind.SmallCount);
        if (small > 0)
        {
            var example = value.Cells.First(cell => cell.Kind == CellKind.SmallCount);
            log.Notes.Add(
                $"A small count such as {CellText.Shown(example.Text)} is taken as the middle of its range, here "
                    + $"{example.Number.Text()} ({Wording.Count(small, "cell")})."
            );
        }

        var empty = BlanksAreAbsent ? 0 : value.CountRows(cell => cell.Text.Length == 0);
        if (empty > 0)
        {
            log.Notes.Add(
                $"An empty cell is a gap ({Wording.Count(empty, "time")}); if it means no cases, pass --absent zero."
            );
        }

        var marks = value.Cells.Where(cell => cell.Kind == CellKind.Missing && !CellText.IsMissing(cell.Text)).ToList();
        if (marks.Count > 0)
        {
            log.Notes.Add(
                $"Cells with {Wording.List(marks.Select(cell => CellText.Shown(cell.Text)).Distinct())} are gaps."
            );
        }
    }
}
