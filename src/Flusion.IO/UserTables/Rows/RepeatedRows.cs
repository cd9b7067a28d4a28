using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>A row that has the series and period of an earlier one in the same version.</summary>
internal readonly record struct Repeat(CellColumn? Column, int Row, int Earlier, GridSeries Series, DateOnly Date);

/// <summary>Settles rows that share their series and period: cases add up, and copies count once.</summary>
/// <param name="dated">The table.</param>
/// <param name="roles">What its columns are for.</param>
/// <param name="mayBeCases">Whether the user has left it open that rows are cases.</param>
internal sealed class RepeatedRows(DatedTable dated, ColumnRoles roles, bool mayBeCases)
{
    private readonly SortedSet<int> copies = [];

    /// <summary>Whether the last row gives the value, as for a signal that is repeated beside each case.</summary>
    public bool NewestCounts { get; init; }

    public bool AddUp => roles.Rows == RowMeaning.Cases && !NewestCounts;

    public double Combine(double earlier, double later, Repeat repeat)
    {
        if (double.IsNaN(earlier) || double.IsNaN(later))
        {
            return double.IsNaN(earlier) ? later : earlier;
        }

        if (AddUp || NewestCounts)
        {
            return AddUp ? earlier + later : later;
        }

        var column = repeat.Column!;
        var where = dated.Table.WhereIs(repeat.Row);
        var line = dated.Table.Lines[repeat.Earlier];
        if (earlier != later)
        {
            var conflict = new Message(
                "rows-disagree",
                ("series", CellText.Shown((repeat.Series with { Column = column }).Name)),
                ("value", column[repeat.Row].Text),
                ("date", repeat.Date),
                ("line", line),
                ("earlier", column[repeat.Earlier].Text)
            );
            List<Choice> sum =
                mayBeCases && IsSparse(repeat.Series) && column.IsWhole ? [TableChoices.SumOfRows(column)] : [];
            throw new InputException(conflict.At(where)) { Choices = [.. dated.Times.Alternatives, .. sum] };
        }

        if (later == 1 && mayBeCases && 2 * column.CountRows(cell => cell.Number == 1) > column.FilledRows)
        {
            throw new InputException(new Message("case-or-copy", ("line", line)).At(where))
            {
                Choices = [TableChoices.SumOfRows(column), TableChoices.For(RowMeaning.Periods)],
            };
        }

        copies.Add(repeat.Row);
        return earlier;
    }

    public void Tell(ReadingLog log)
    {
        if (log.LeaveOut(dated.Table, copies, new Message("because-copy")) is { } note)
        {
            log.Decide(
                note,
                null,
                roles.Values is [var column] && !dated.Table.IsStacked ? [TableChoices.SumOfRows(column)] : []
            );
        }
    }

    /// <summary>
    /// Rows that add up leave periods empty, or repeat often. One repeat in a table that has a row for nearly every
    /// series and period is a slip, and summing would hide it.
    /// </summary>
    private bool IsSparse(GridSeries series)
    {
        var dates = dated.Times.Event.Groups;
        var groups = new Groupings(dates);
        var cells = groups.CountKeys(roles.Keys);
        var isFull = cells >= RowRecognition.NearlyFull * groups.Of(roles.Keys).Count * series.Values.Length;
        return !dated.Table.IsStacked && (!isFull || dated.Table.RowCount > cells + groups.Of(roles.Keys).Count);
    }
}
