namespace Flusion.IO.UserTables;

internal enum ColumnUse
{
    Unused,
    Dates,
    ReportDates,
    Values,
    Group,

    /// <summary>It tells series apart, which are then added up.</summary>
    AddedUp,
    Signal,
    Limit,
}

/// <summary>What became of one column of a table.</summary>
/// <param name="Name">As settings name it.</param>
/// <param name="IsNumeric">Whether it holds numbers.</param>
/// <param name="Use">What it was used for.</param>
internal sealed record TableColumnUse(string Name, bool IsNumeric, ColumnUse Use);

/// <summary>One series of a user's table.</summary>
/// <param name="Name">Its labels joined by " / ", or else the name of its column. No two series share it.</param>
/// <param name="Labels">Its cell in each grouping column.</param>
/// <param name="Values">One for each period of the table; a gap is NaN.</param>
internal sealed record UserSeries(string Name, IReadOnlyList<string> Labels, double[] Values)
{
    public LocationCode Code => new(Name);

    /// <summary>Nation for the total of all series, Region for a total of some, and State for any other.</summary>
    public SpatialScale Scale { get; init; }

    public Location Place => new(Code, Name) { Scale = Scale };

    public bool IsWhole { get; } = Array.TrueForAll(Values, value => double.IsNaN(value) || double.IsInteger(value));

    /// <summary>What the table gave. The values of a running total have been turned into new counts.</summary>
    public ValueMeaning Meaning { get; init; }

    /// <summary>Over what its values may be added up.</summary>
    public Measure Measure { get; init; }

    /// <summary>Whether the values are percentages, from 0 to 100.</summary>
    public bool IsPercentage { get; init; }

    /// <summary>
    /// If it is a total, the indices of the series that add up to it, none of which is a total itself. The sum may fall
    /// a little short, since cases of unknown place or age are often in the total only.
    /// </summary>
    public IReadOnlyList<int> Parts { get; init; } = [];

    /// <summary>Its newest value in each of <see cref="UserTableReader.LimitColumns"/> where it has one.</summary>
    public IReadOnlyDictionary<string, double> Limits { get; init; } = new Dictionary<string, double>();

    /// <summary>Its count so far in the unfinished period after the timeline, which was left out.</summary>
    public double? SoFar { get; init; }
}

/// <summary>A user's table as it was understood.</summary>
/// <param name="Name">The file's name without its folder.</param>
/// <param name="ValueName">What the values are, in the table's own word if it has one.</param>
/// <param name="GroupNames">The grouping columns.</param>
/// <param name="Timeline">The periods.</param>
/// <param name="Series">In the order of the table.</param>
internal sealed record UserTable(
    string Name,
    string ValueName,
    IReadOnlyList<string> GroupNames,
    Timeline Timeline,
    IReadOnlyList<UserSeries> Series
)
{
    /// <summary>What was understood, chosen and left out.</summary>
    public TableReading Reading { get; init; } = new(Message.Verbatim(""));

    /// <summary>Every column of the table, in its order.</summary>
    public IReadOnlyList<TableColumnUse> Columns { get; init; } = [];

    /// <summary>If the table has no word for its values, the word that stands in, for any language.</summary>
    public Message? StockName { get; init; }

    /// <summary>The files that were read.</summary>
    public IReadOnlyList<InputFile> Sources { get; init; } = [];

    /// <summary>
    /// In order of publication; none if the table does not say when its values became known. Laid over each other, they
    /// give the values of <see cref="Series"/>.
    /// </summary>
    public IReadOnlyList<TableRelease> Releases { get; init; } = [];

    /// <summary>The columns of <see cref="TableShape.Using"/>.</summary>
    public IReadOnlyList<LeadingSignal> Signals { get; init; } = [];

    /// <summary>The shape that gives this reading.</summary>
    public TableShape Shape { get; init; } = new();

    /// <summary>Whether it is a list of cases that says when each became known.</summary>
    public bool HasReportDates => Shape is { Rows: RowMeaning.Cases, ReportDate: not (null or TableShape.None) };

    /// <summary>
    /// The share of its days that <see cref="UserSeries.SoFar"/> covers; 0 if no period is unfinished.
    /// </summary>
    public double UnfinishedShare { get; init; }
}
