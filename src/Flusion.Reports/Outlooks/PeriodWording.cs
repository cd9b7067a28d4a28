namespace Flusion.Reports;

/// <summary>Periods as a reader names them. A period's date is its last day.</summary>
internal static class PeriodWording
{
    /// <summary>"in the week ending 18 January", "on Monday 20 January" or "in January 2025".</summary>
    public static Message During(this Period period, DateOnly date, bool withYear = false) =>
        withYear
            ? new Message("page-during-year", ("period", period), ("date", date))
            : new Message("page-during", ("period", period), ("date", date));

    /// <summary>"18 January 2025" or "January 2025".</summary>
    public static Message Full(this Period period, DateOnly date) =>
        new("page-full-date", ("period", period), ("date", date));
}
