namespace Flusion.Evaluation;

/// <summary>A column by which scores are grouped.</summary>
/// <param name="Column">Its name in tables and in <c>--by</c>.</param>
/// <param name="KeyOf">A task's value: text, a whole number, a date, or null.</param>
internal sealed record Grouping(string Column, Func<ForecastTask, object?> KeyOf)
{
    public static Grouping Target { get; } = new("target", task => task.Target);

    public static Grouping Horizon { get; } = new("horizon", task => task.Horizon);

    public static Grouping Location { get; } = new("location", task => task.Location.Value);

    public static Grouping ReferenceDate { get; } = new("reference_date", task => task.ReferenceDate);

    public static Grouping TargetEndDate { get; } = new("target_end_date", task => task.TargetEndDate);

    /// <summary>The season of the reference date.</summary>
    public static Grouping Season(EpiCalendar calendar) =>
        new("season", task => calendar.SeasonOf(task.ReferenceDate).ToString());

    /// <summary>The reference date's week, named like 2023_46.</summary>
    public static Grouping Week(EpiCalendar calendar) =>
        new("round", task => calendar.WeekOf(task.ReferenceDate).RoundName());

    /// <summary>One of a hub's further task ids.</summary>
    public static Grouping OtherId(string name) => new(name, task => task.OtherIds?.Values.GetValueOrDefault(name));
}
