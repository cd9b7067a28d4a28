namespace Flusion.Studies.Curves;

/// <summary>An observed season, and the forecasts that were made in it, by method and prediction time.</summary>
internal sealed record ForecastSeason(SeasonCurve Observed, IReadOnlyList<CurveForecast> Forecasts)
{
    public ComparisonScope ScopeOf(string feature, DateOnly? origin = null) =>
        new(Observed.Location.Value, Observed.Season.ToString(), feature, origin);

    /// <summary>Gives each forecast to the season that was under way at its prediction time.</summary>
    /// <exception cref="InputException">
    /// None belongs to an observed season, or their dates lie between the observed ones.
    /// </exception>
    public static IReadOnlyList<ForecastSeason> Match(
        IReadOnlyList<SeasonCurve> observed,
        IReadOnlyList<CurveForecast> forecasts,
        IRunLog log
    )
    {
        var byPlace = forecasts.ToLookup(forecast => forecast.Location);
        var seasons = observed
            .Select(curve => Of(curve, byPlace[curve.Location]))
            .Where(season => season.Forecasts.Count > 0)
            .ToList();
        if (seasons.Count == 0)
        {
            throw new InputException(
                "No forecast was made in a place and season that the truth has later observations for.",
                $"The forecasts' places are {Wording.List(byPlace.Select(place => place.Key), 4)}; "
                    + $"the truth's are {Wording.List(observed.Select(curve => curve.Location).Distinct(), 4)}. "
                    + "Check the places and the dates."
            );
        }

        seasons.ForEach(season => season.CheckDates());
        var unmatched = forecasts.Count - seasons.Sum(season => season.Forecasts.Count);
        if (unmatched > 0)
        {
            log.Note(
                $"Left out {Wording.Count(unmatched, "forecast")} with no observations before and after the "
                    + "prediction time in that place and season."
            );
        }

        return seasons;
    }

    private static ForecastSeason Of(SeasonCurve curve, IEnumerable<CurveForecast> ofPlace)
    {
        bool IsDuringSeason(CurveForecast forecast)
        {
            var step = curve.Values.IndexOf(forecast.Origin);
            return step >= 0 && step < curve.Values.Count - 1;
        }

        var forecasts = ofPlace
            .Where(IsDuringSeason)
            .OrderBy(forecast => forecast.Model, StringComparer.Ordinal)
            .ThenBy(forecast => forecast.Origin);
        return new ForecastSeason(curve, [.. forecasts]);
    }

    private void CheckDates()
    {
        var values = Observed.Values;
        foreach (var forecast in Forecasts)
        {
            foreach (var date in forecast.Steps.Keys.Where(date => values.DateAt(values.IndexOf(date)) != date))
            {
                throw new InputException(
                    $"{forecast.Model} forecasts {date.Iso()} in {forecast.Location}, "
                        + "which lies between the observed dates "
                        + $"{values.DateAt(values.IndexOf(date)).Iso()} and "
                        + $"{values.DateAt(values.IndexOf(date) + 1).Iso()}.",
                    "Name each week by the same weekday in both files."
                );
            }
        }
    }
}
