namespace Flusion.Reports;

/// <summary>Forecasts to draw, with what is needed to place them.</summary>
/// <param name="Models">In the order of the menus. The first with a forecast is the one shown at first.</param>
/// <param name="Calendar">Gives the seasons, and how far the data of a round reach.</param>
/// <param name="Geography">Gives the names of places.</param>
internal sealed record ForecastCollection(
    IReadOnlyList<ModelForecasts> Models,
    HubCalendar Calendar,
    Geography Geography
)
{
    /// <summary>What was observed of a target; null if nothing is known.</summary>
    public Func<string, OtherTaskIds?, TargetHistory?> HistoryOf { get; init; } = (_, _) => null;

    /// <summary>
    /// The title of an axis of a target's values, such as "Hospital admissions per week"; null for the target's name.
    /// </summary>
    public Func<string, string?> UnitOf { get; init; } = _ => null;

    /// <summary>Puts a target's categories in rising order, which forecast files do not keep.</summary>
    public Func<string, IComparer<string>> CategoryOrderOf { get; init; } = _ => StringComparer.Ordinal;

    /// <summary>
    /// The models to compare at first, such as an ensemble and its members; the first few if left out.
    /// </summary>
    public IReadOnlyList<string> Compared { get; init; } = [];

    /// <summary>Every reference date, in rising order.</summary>
    public IReadOnlyList<DateOnly> Rounds { get; } =
    [.. Models.SelectMany(model => model.Forecasts).Select(forecast => forecast.Task.ReferenceDate).Distinct().Order()];

    public IReadOnlyList<DrawnTarget> Targets { get; } = DrawnTarget.Of(Models);
}

/// <summary>The observations of one target.</summary>
/// <param name="Latest">The values as they are known now.</param>
internal sealed record TargetHistory(Signal Latest)
{
    /// <summary>
    /// The values as they were known in the round with a reference date; null where earlier releases are not at hand.
    /// </summary>
    public Func<DateOnly, Signal?> KnownIn { get; init; } = _ => null;
}
