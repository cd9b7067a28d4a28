namespace Flusion.IO.Surveillance;

/// <summary>
/// How a table is read when no signal describes it, as the truth of somebody's forecasts. Every target is kept, each in
/// releases of its own; a value may be any number, and a date any day of the week.
/// </summary>
internal sealed record TruthRules
{
    /// <summary>The further columns, such as an age group, that tell series apart if the table has them.</summary>
    public IReadOnlyList<string> OtherIdNames { get; init; } = [];

    /// <summary>The place that a table without a column of places is about.</summary>
    public string? OnlyPlace { get; init; }
}
