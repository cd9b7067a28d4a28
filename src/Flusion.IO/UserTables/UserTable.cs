namespace Flusion.IO.UserTables;

/// <summary>
/// Cases of one period that became known in the same or a later one, both as indices of the timeline.
/// </summary>
internal readonly record struct CaseReport(int Period, int KnownIn, double Cases);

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

    /// <summary>When its cases became known, if the table has report dates.</summary>
    public IReadOnlyList<CaseReport> Reports { get; init; } = [];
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
    /// <summary>As in "12 series by County, weekly, 2022-08-06 to 2025-01-18, counts in Admissions".</summary>
    public string Summary { get; init; } = "";

    /// <summary>Each choice that was made in reading, as a sentence, with the option that changes it.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What was left out or looks wrong.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The shape that gives this reading.</summary>
    public TableShape Shape { get; init; } = new();

    /// <summary>The periods after the last in which cases were still reported. Mostly there are none.</summary>
    public int LaterReportPeriods { get; init; }

    public bool HasReportDates => Series.Any(series => series.Reports.Count > 0);
}
