namespace Flusion.IO.UserTables;

/// <summary>
/// One way to date a table's rows: a column of dates, of numbered weeks or of months, or several together.
/// </summary>
/// <param name="Columns">The columns, the finest last.</param>
/// <param name="Days">Each row's <see cref="DateOnly.DayNumber"/>, or <see cref="Undated"/>.</param>
internal sealed record RowTimes(IReadOnlyList<CellColumn> Columns, int[] Days)
{
    public const int Undated = -1;

    /// <summary>Week or month where the periods are numbered; each day is then its period's last.</summary>
    public Period? Numbered { get; init; }

    /// <summary>Where a day stands in its week, if the cells say so.</summary>
    public DatePosition? Position { get; init; }

    /// <summary>Why these dates cannot be relied on. It matters only if they are used.</summary>
    public InputException? Ambiguity { get; init; }

    /// <summary>What was assumed in reading them.</summary>
    public string? Note { get; init; }

    public RowGroups Groups { get; } = RowGroups.By(Days.Length, row => Days[row]);

    public CellColumn Column => Columns[^1];

    public string Name => Column.FullName;

    public int DatedRows => Days.Length - Days.AsSpan().Count(Undated);

    /// <summary>Dates each row from the day of its cell.</summary>
    public static RowTimes OfCells(CellColumn column, IReadOnlyList<DateOnly?> dayOfCell) =>
        new([column], [.. column.Codes.Select(code => dayOfCell[code]?.DayNumber ?? Undated)]);

    /// <summary>The times of some rows, for a table whose columns are no longer needed.</summary>
    public RowTimes Take(IReadOnlyList<int> rows) =>
        new([.. Columns.Select(column => column.Take(rows))], [.. rows.Select(row => Days[row])])
        {
            Numbered = Numbered,
            Position = Position,
        };
}
