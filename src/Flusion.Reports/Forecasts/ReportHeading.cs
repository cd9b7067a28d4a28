namespace Flusion.Reports;

/// <summary>What the top of a page says about the rounds in it.</summary>
internal static class ReportHeading
{
    public static string SeasonsOf(ForecastCollection forecasts) =>
        Wording.List(forecasts.Rounds.Select(forecasts.Calendar.Weeks.SeasonOf).Distinct(), most: 3);

    public static IReadOnlyList<(PageText, PageText)> FactsOf(ForecastCollection forecasts)
    {
        var places = forecasts.Targets.SelectMany(target => target.Places).DistinctBy(place => place.Key);
        return
        [
            ("Rounds", forecasts.Rounds.Count.Text()),
            ("Models", forecasts.Models.Count.Text()),
            ("Places", places.Count().Text()),
        ];
    }

    public static string PeriodOf(ForecastCollection forecasts) =>
        forecasts.Rounds is [var only]
            ? $"The round of {only.InWords()}"
            : $"Rounds from {forecasts.Rounds[0].InWords()} to {forecasts.Rounds[^1].InWords()}";
}
