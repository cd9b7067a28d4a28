using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>
/// Ties a row's end date to its start date and horizon. Rows that lack one of the three are passed over.
/// </summary>
/// <param name="name">The hub's name for the check.</param>
/// <param name="startColumn">The date that horizons count from.</param>
/// <param name="endColumn">The date that follows from it.</param>
/// <param name="horizonColumn">Null if the dates are always one step apart.</param>
/// <param name="stepDays">The length of a step.</param>
internal sealed class Timediff(string name, string startColumn, string endColumn, string? horizonColumn, int stepDays)
    : Check<SubmittedFile>(name, $"Each {endColumn} follows from its {startColumn}.")
{
    /// <summary>A hub that drops its horizons may keep the check for its earlier rounds.</summary>
    protected override string? WhySkipped(SubmittedFile file) =>
        horizonColumn is null || file.TaskColumns.Contains(horizonColumn) ? null : $"The round has no {horizonColumn}.";

    protected override IEnumerable<Finding> Inspect(SubmittedFile file)
    {
        var starts = file[startColumn];
        var ends = file[endColumn];
        var horizons = horizonColumn is null ? null : file[horizonColumn];
        (string? Start, string? End, string? Horizon) CellsOf(int row) =>
            (starts[row], ends[row], horizons is null ? "1" : horizons[row]);
        foreach (var rows in file.Groups.GroupBy(group => CellsOf(group.Rows[0])))
        {
            if (
                !PlainText.TryDate(rows.Key.Start, out var start)
                || !PlainText.TryDate(rows.Key.End, out var end)
                || !ColumnTypes.TryNumber(rows.Key.Horizon, out var horizon)
            )
            {
                continue;
            }

            var day = start.DayNumber + (horizon * stepDays);
            if (day != end.DayNumber)
            {
                var steps = horizons is null ? Wording.Count(stepDays, "day") : $"{horizonColumn} {rows.Key.Horizon}";
                yield return file.At(
                    rows.SelectMany(group => group.Rows),
                    $"{endColumn} is {end.Iso()} for {startColumn} {start.Iso()} and {steps}.",
                    day >= 0 && day <= DateOnly.MaxValue.DayNumber
                        ? $"Write {DateOnly.FromDayNumber((int)day).Iso()}."
                        : "Correct the horizon."
                );
            }
        }
    }
}
