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

    /// <summary>What a target measures. Its name, such as "Admissions per week", is the title of its axis.</summary>
    public Func<string, Quantity> QuantityOf { get; init; } = target => new(target, SignalUnit.Count, Period.Week);

    /// <summary>A target's plain name, for menus; null for its code.</summary>
    public Func<string, string?> TitleOf { get; init; } = _ => null;

    /// <summary>The values of a target in a place that the newest forecast had reason to doubt.</summary>
    public Func<string, LocationCode, IEnumerable<DoubtMark>> DoubtsOf { get; init; } = (_, _) => [];

    /// <summary>The target that menus start with; the one with the most forecasts if left out.</summary>
    public string? MainTarget { get; init; }

    /// <summary>The thresholds and the peak of a target in a place; null if it has no answers.</summary>
    public Func<string, LocationCode, SeriesAnswers?> AnswersOf { get; init; } = (_, _) => null;

    /// <summary>The date that trends are about, with which the page opens.</summary>
    public DateOnly? TrendDate { get; init; }

    /// <summary>The place with which the page opens, if it has a forecast; otherwise the first that has one.</summary>
    public LocationCode? LeadingPlace { get; init; }

    /// <summary>The round whose medians are drawn beside the newest ones, to show what has changed.</summary>
    public DateOnly? PreviousRound { get; init; }

    public Period Period { get; init; } = Period.Week;

    public PageTerms Terms { get; init; } = PageTerms.Hub;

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
