namespace Flusion.Evaluation.Curves;

/// <summary>Each method's errors for each place, season and feature.</summary>
internal static class CurveErrors
{
    /// <exception cref="InputException">Nothing can be compared.</exception>
    public static ErrorTable Of(IReadOnlyList<ForecastSeason> seasons, ComparisonOptions options, Workers workers, IRunLog log)
    {
        var features = ChooseFeatures(seasons, options, log);
        var results = workers.Map(seasons, season => Compare(season, features, options));
        if (results.Sum(result => result.Unshared) is > 0 and var unshared)
        {
            log.Warn($"Left out {Wording.Count(unshared, "forecast")} at prediction times that some methods lack. --all-origins keeps them.");
        }

        var rows = results.SelectMany(result => result.Rows).ToList();
        return rows.Count > 0 ? new ErrorTable([.. options.Measures.Select(measure => measure.Name)], rows) : throw new InputException(
            $"No forecast can be judged on {Wording.List(features)}.",
            "A feature must occur in the truth, and all methods must have forecast the rest of the season before it did. " +
            "Try --mode calibration, --all-origins or --features curve.");
    }

    /// <summary>The items at the prediction times that every method among them has.</summary>
    public static List<T> AtSharedOrigins<T>(List<T> items, Func<T, CurveForecast> forecastOf)
    {
        var methods = items.Select(item => forecastOf(item).Model).Distinct().Count();
        var present = items.CountBy(item => forecastOf(item).Origin).ToDictionary();
        return items.FindAll(item => present[forecastOf(item).Origin] == methods);
    }

    private static IReadOnlyList<string> ChooseFeatures(IReadOnlyList<ForecastSeason> seasons, ComparisonOptions options, IRunLog log)
    {
        if (options.Features.Count > 0 && !options.Features.Intersect(ComparisonOptions.EpidemicFeatures).Any())
        {
            return options.Features;
        }

        var methods = seasons.SelectMany(season => season.Forecasts).Select(forecast => forecast.Model).Distinct().Order(StringComparer.Ordinal).ToList();
        var shortMethods = methods.Except(seasons.SelectMany(season => season.Forecasts
            .GroupBy(forecast => forecast.Model)
            .Where(method => method.Any(forecast => forecast.Stated.Count > 0) || new AlignedForecast(method.First(), season.Observed, options).ReachesEnd)
            .Select(method => method.Key))).ToList();
        if (options.Features.Count == 0 && shortMethods.Count == methods.Count)
        {
            log.Note("No method forecasts to the season's end, so the curve itself is judged. --season-weeks sets an earlier end.");
            return [ComparisonOptions.WholeCurve, ComparisonOptions.OneStep];
        }

        if (shortMethods.Count > 0)
        {
            log.Warn($"The forecasts of {Wording.List(shortMethods, 5)} stop before the season's end. Only those that reach it have epidemic features.");
        }

        return options.Features.Count > 0 ? options.Features : ComparisonOptions.EpidemicFeatures;
    }

    private static (List<ErrorRow> Rows, int Unshared) Compare(ForecastSeason season, IReadOnlyList<string> features, ComparisonOptions options)
    {
        var comparison = new SeasonComparison(season.Observed, options);
        var aligned = season.Forecasts.Select(forecast => new AlignedForecast(forecast, season.Observed, options)).ToList();
        var rows = new List<ErrorRow>();
        var unshared = new HashSet<CurveForecast>();
        foreach (var feature in features)
        {
            var all = aligned.Select(forecast => comparison.TermsOf(feature, forecast)).OfType<ForecastTerms>().ToList();
            var kept = options.AllOrigins ? all : AtSharedOrigins(all, terms => terms.Forecast);
            unshared.UnionWith(all.Except(kept).Select(terms => terms.Forecast));
            var groups = kept.GroupBy(terms => (Origin: options.ByOrigin ? terms.Forecast.Origin : (DateOnly?)null, terms.Forecast.Model));
            var scale = comparison.ScaleOf(feature);
            foreach (var group in groups.OrderBy(group => group.Key.Origin))
            {
                var sample = new ErrorSample(Pool(group, feature), scale);
                rows.Add(new ErrorRow(season.ScopeOf(feature, group.Key.Origin), group.Key.Model, [.. options.Measures.Select(measure => measure.Of(sample))])
                {
                    Count = group.Count(),
                    Missed = group.Average(terms => terms.Missed),
                });
            }
        }

        return (rows, unshared.Count);
    }

    // A series runs along one forecast's curve; a feature is one number, so there it runs over the prediction times.
    private static List<ErrorTerm> Pool(IEnumerable<ForecastTerms> forecasts, string feature)
    {
        var pooled = new List<ErrorTerm>();
        foreach (var forecast in forecasts)
        {
            var offset = feature == ComparisonOptions.WholeCurve ? pooled.Count : 0;
            pooled.AddRange(forecast.Terms.Select(term => term with { Series = term.Series + offset }));
        }

        return pooled;
    }
}
