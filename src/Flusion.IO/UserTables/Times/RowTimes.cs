namespace Flusion.IO.UserTables;

/// <summary>
/// One way to date a table's rows: a column of dates, of numbered weeks or of months, or several together.
/// </summary>
/// <param name="Columns">The columns, the finest last.</param>
/// <param name="Days">Each row's <see cref="DateOnly.DayNumber"/>, or <see cref="Undated"/>.</param>
internal sealed record RowTimes(IReadOnlyList<CellColumn> Columns, int[] Days)
{
    public const int Undated = -1;
    public const int DaysInWeek = 7;

    public int[] Days
    {
        get;
        init
        {
            field = value;
            Groups = GroupsOf(value);
        }
    } = Days;

    /// <summary>Week or month where the periods are numbered; each day is then its period's last.</summary>
    public Period? Numbered { get; init; }

    /// <summary>Where each day stands in its week, should the days turn out to name weeks.</summary>
    public Verdict<DatePosition>? Position { get; init; }

    /// <summary>Why these dates cannot be relied on. It matters only if they are used.</summary>
    public InputException? Ambiguity { get; init; }

    /// <summary>What was assumed in reading them. It is told only if they are used.</summary>
    public IReadOnlyList<Decision> Assumptions { get; init; } = [];

    public RowGroups Groups { get; private init; } = GroupsOf(Days);

    public CellColumn Column => Columns[^1];

    public string Name => Column.FullName;

    public int DatedRows => Days.Length - Days.AsSpan().Count(Undated);

    /// <summary>Dates each row from the day of its cell.</summary>
    public static RowTimes OfCells(CellColumn column, IReadOnlyList<DateOnly?> dayOfCell) =>
        new([column], Array.ConvertAll(column.Codes, code => dayOfCell[code]?.DayNumber ?? Undated));

    public static List<int> StepsBetween(IReadOnlyList<int> days) =>
        [.. days.Zip(days.Skip(1), (earlier, later) => later - earlier)];

    /// <summary>In rising order.</summary>
    public List<int> DistinctDays() =>
        [.. Groups.FirstRows.Select(row => Days[row]).Where(day => day != Undated).Order()];

    private static RowGroups GroupsOf(int[] days) => RowGroups.By(days.Length, row => days[row]);
}
