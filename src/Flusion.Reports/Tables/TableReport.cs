namespace Flusion.Reports;

/// <summary>
/// What the page of a user's table is made from. In every task, the horizon is the number of periods after the newest
/// one that was known, and the target's end date is the true last day of the period. A horizon of 0 or less is an
/// estimate of a period whose reports are still coming in.
/// </summary>
/// <param name="FileName">The table's file, without its folder.</param>
/// <param name="ValueName">What the values are, in the user's words: "Admissions", or "Cases" for a line list.</param>
/// <param name="Period">The length of time that a value covers.</param>
/// <param name="Series">Every series, with or without a forecast.</param>
internal sealed record TableReport(
    string FileName,
    string ValueName,
    ReportPeriod Period,
    IReadOnlyList<ReportedSeries> Series
)
{
    public SignalUnit Unit { get; init; }

    /// <summary>What tells the series apart, such as "County" or "County / Age"; null for a single series.</summary>
    public string? GroupName { get; init; }

    /// <summary>The quantile forecasts. Without any, the page is that of a backtest.</summary>
    public IReadOnlyList<Forecast> Forecasts { get; init; } = [];

    /// <summary>Null if no earlier forecast could be made, which leaves too little to tell.</summary>
    public TrackRecord? TrackRecord { get; init; }

    /// <summary>What was understood, in one sentence.</summary>
    public string? Summary { get; init; }

    /// <summary>The choices that were made in reading the table, a sentence each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What needs a look, apart from doubtful values. Lines after a warning's first are advice.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The reported values that may be wrong.</summary>
    public ILookup<LocationCode, DoubtMark> Doubts { get; init; } = DoubtMark.None;

    /// <summary>What to say about the recent ones among them, worst first.</summary>
    public IReadOnlyList<Concern> DoubtConcerns { get; init; } = [];
}
