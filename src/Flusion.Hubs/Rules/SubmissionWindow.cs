namespace Flusion.Hubs.Rules;

/// <summary>The days on which a round takes files, both ends included.</summary>
internal abstract record SubmissionWindow
{
    /// <summary>Null if the window counts from a date and the round has none.</summary>
    public abstract (DateOnly First, DateOnly Last)? DaysOf(RoundDefinition round, string roundId);
}

internal sealed record FixedWindow(DateOnly First, DateOnly Last) : SubmissionWindow
{
    public override (DateOnly First, DateOnly Last)? DaysOf(RoundDefinition round, string roundId) => (First, Last);
}

/// <summary>Days counted from the date in a task id.</summary>
internal sealed record RelativeWindow(string TaskId, int StartDays, int EndDays) : SubmissionWindow
{
    public override (DateOnly First, DateOnly Last)? DaysOf(RoundDefinition round, string roundId)
    {
        var values = round.ModelTasks.SelectMany(task => task[TaskId].All).Distinct().ToList();
        var anchor = TaskId != round.RoundIdColumn && values is [var only] ? only : roundId;
        return
            PlainText.TryDate(anchor, out var date) && date.Year is >= EpiCalendar.FirstYear and <= EpiCalendar.LastYear
            ? (date.AddDays(StartDays), date.AddDays(EndDays))
            : null;
    }
}
