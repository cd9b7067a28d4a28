namespace Flusion.Features;

/// <summary>
/// Turns a round's horizons into steps after a series' newest value, so that a late place is forecast for the right
/// dates.
/// </summary>
internal static class HorizonSteps
{
    /// <summary>
    /// How many steps the end of a horizon lies after the newest value; 0 or less if it is observed already.
    /// </summary>
    public static int StepsTo(this TimeSeries series, Round round, int horizon) =>
        series.IndexOf(round.EndDate(horizon)) - series.LastObservedIndex;

    /// <summary>The horizons that lie after the newest value, each with its step.</summary>
    public static List<(int Horizon, int Step)> StepsAhead(
        this TimeSeries series,
        Round round,
        IEnumerable<int> horizons
    ) =>
        [
            .. horizons
                .Select(horizon => (Horizon: horizon, Step: series.StepsTo(round, horizon)))
                .Where(ahead => ahead.Step > 0),
        ];
}
