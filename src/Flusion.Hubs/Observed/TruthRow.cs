namespace Flusion.Hubs;

/// <summary>One row of a truth file.</summary>
/// <param name="Key">The tasks that it answers.</param>
/// <param name="Outcome">What was observed; nothing, if the row lists a week without a value.</param>
/// <param name="Row">Its position in the table.</param>
internal sealed record TruthRow(TruthKey Key, Outcome Outcome, int Row)
{
    /// <summary>The date of the release that the row belongs to, if the file says.</summary>
    public DateOnly? AsOf { get; init; }
}
