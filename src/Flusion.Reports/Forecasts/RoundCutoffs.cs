namespace Flusion.Reports;

/// <summary>How far the data of a round reach.</summary>
internal static class RoundCutoffs
{
    /// <summary>The last day of the newest period that forecasts with a reference date could know.</summary>
    public static DateOnly CutoffOf(this HubCalendar calendar, DateOnly round) =>
        round.AddDays(-calendar.HubDateOffset - (7 * calendar.CutoffWeeks));
}
