using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>The length of time that one value covers.</summary>
internal enum ReportPeriod
{
    Day,
    Week,
    Month,
}

/// <summary>One series of a user's table.</summary>
/// <param name="Code">The location of its forecasts and scores.</param>
/// <param name="Name">What the user calls it.</param>
/// <param name="Reported">Its values in order of time, each dated by its period's last day. Gaps are left out.</param>
internal sealed record ReportedSeries(LocationCode Code, string Name, IReadOnlyList<Observation> Reported)
{
    /// <summary>Whether it is the sum of other series. The page opens with a total, and never adds it to others.</summary>
    public bool IsTotal { get; init; }
}

/// <summary>How forecasts from earlier dates did on the same table.</summary>
/// <param name="Model">The model's scores on the natural scale.</param>
/// <param name="FlatLine">The flat baseline's scores. Only tasks that both have are counted.</param>
internal sealed record TrackRecord(IReadOnlyList<TaskScore> Model, IReadOnlyList<TaskScore> FlatLine)
{
    /// <summary>Whether those forecasts saw today's values, because the table does not say what was known then.</summary>
    public bool UsesRevisedValues { get; init; } = true;
}

/// <summary>
/// What the page of a user's table is made from. In every task, the horizon is the number of periods after the newest
/// one of the table, and the target's end date is the true last day of the period. A horizon of 0 or less is an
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

    /// <summary>The quantile forecasts. Without any, the page is that of a backtest: the track record in full.</summary>
    public IReadOnlyList<Forecast> Forecasts { get; init; } = [];

    /// <summary>Null if no earlier forecast could be made. The page then says that there is too little to tell.</summary>
    public TrackRecord? TrackRecord { get; init; }

    /// <summary>How the table was read, a sentence each. The first says what was understood.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What needs a look, apart from doubtful values.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
