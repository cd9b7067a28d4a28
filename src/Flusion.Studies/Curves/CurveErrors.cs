namespace Flusion.Studies.Curves;

/// <summary>Each method's errors for each place, season and feature.</summary>
internal static class CurveErrors
{
    /// <exception cref="InputException">Nothing can be compared.</exception>
    public static ErrorTable Of(
        IReadOnlyList<ForecastSeason> seasons,
        ComparisonOptions options,
        Workers workers,
        IRunLog log
    )
    {
        var (features, excluded) = Choose(seasons, options, log);
        var results = workers.Map(seasons, season => Compare(season, features, excluded, options));
        var unshared = results.Sum(result => result.Unshared);
        if (unshared > 0)
        {
            log.Warn(
                $"Left out {Wording.Count(unshared, "forecast")} at prediction times that some methods lack. "
                    + "--all-origins keeps them; --min-submitted drops the methods with few."
            );
        }

        var rows = results.SelectMany(result => result.Rows).ToList();
        if (rows.Count == 0)
        {
            throw new InputException(
                $"No forecast can be judged on {Wording.List(features)}.",
                "A feature must occur in the truth, "
                    + "and all methods must have forecast the rest of the season before it did. "
                    + "Try --mode calibration, --all-origins or --features curve."
            );
        }

        return new ErrorTable([.. options.Measures.Select(measure => measure.Name)], rows);
    }

    /// <summary>The items at the prediction times that every method among them has.</summary>
    public static List<T> AtSharedOrigins<T>(List<T> items, Func<T, CurveForecast> forecastOf)
    {
        var methods = items.Select(item => forecastOf(item).Model).Distinct().Count();
        var present = items.CountBy(item => forecastOf(item).Origin).ToDictionary();
        return items.FindAll(item => present[forecastOf(item).Origin] == methods);
    }

    /// <summary>
    /// The methods whose forecasts reach no season's end from their first prediction time, and state no feature.
    /// </summary>
    private static List<string> ShortMethods(IReadOnlyList<ForecastSeason> seasons, ComparisonOptions options)
    {
        var methods = new HashSet<string>();
        var longMethods = new HashSet<string>();
        foreach (var season in seasons)
        {
            foreach (var method in season.Forecasts.GroupBy(forecast => forecast.Model))
            {
                methods.Add(method.Key);
                var statesFeatures = method.Any(forecast => forecast.Stated.Count > 0);
                if (statesFeatures || new AlignedForecast(method.First(), season.Observed, options).ReachesEnd)
                {
                    longMethods.Add(method.Key);
                }
            }
        }

        return [.. methods.Except(longMethods).Order(StringComparer.Ordinal)];
    }

    /// <summary>
    /// The features, and the methods that have no epidemic ones: their few late forecasts would narrow the comparison
    /// for all.
    /// </summary>
    private static (IReadOnlyList<string> Features, List<string> Excluded) Choose(
        IReadOnlyList<ForecastSeason> seasons,
        ComparisonOptions options,
        IRunLog log
    )
    {
        var features = options.Features.Count > 0 ? options.Features : ComparisonOptions.EpidemicFeatures;
        var hasEpidemicFeatures = features.Intersect(ComparisonOptions.EpidemicFeatures).Any();
        var shortMethods = hasEpidemicFeatures ? ShortMethods(seasons, options) : [];
        if (shortMethods.Count == 0)
        {
            return (features, []);
        }

        if (seasons.SelectMany(season => season.Forecasts).Any(forecast => !shortMethods.Contains(forecast.Model)))
        {
            log.Warn(
                $"The forecasts of {Wording.List(shortMethods, 5)} stop before the season's end, "
                    + "so they have no epidemic features."
            );
            return (features, shortMethods);
        }

        const string NoneIsWhole = "No method forecasts the whole season";
        if (options.Features.Count > 0)
        {
            log.Note($"{NoneIsWhole}, so only the forecasts that reach its end have epidemic features.");
            return (features, []);
        }

        log.Note($"{NoneIsWhole}, so the curve itself is judged. --season-weeks sets an earlier end.");
        return ([ComparisonOptions.WholeCurve, ComparisonOptions.OneStep], []);
    }

    private static (List<ErrorRow> Rows, int Unshared) Compare(
        ForecastSeason season,
        IReadOnlyList<string> features,
        List<string> excluded,
        ComparisonOptions options
    )
    {
        var comparison = new SeasonComparison(season.Observed, options);
        var aligned = season
            .Forecasts.Select(forecast => new AlignedForecast(forecast, season.Observed, options))
            .ToList();
        var rows = new List<ErrorRow>();
        var unshared = new HashSet<CurveForecast>();
        foreach (var feature in features)
        {
            var isEpidemic = ComparisonOptions.EpidemicFeatures.Contains(feature);
            var all = aligned
                .Where(forecast => !isEpidemic || !excluded.Contains(forecast.Forecast.Model))
                .Select(forecast => comparison.TermsOf(feature, forecast))
                .OfType<ForecastTerms>()
                .ToList();
            var kept = options.AllOrigins ? all : AtSharedOrigins(all, terms => terms.Forecast);
            unshared.UnionWith(all.Except(kept).Select(terms => terms.Forecast));
            var groups = kept.GroupBy(terms =>
                (Origin: options.ByOrigin ? terms.Forecast.Origin : (DateOnly?)null, terms.Forecast.Model)
            );
            var scale = comparison.ScaleOf(feature);
            foreach (var group in groups.OrderBy(group => group.Key.Origin))
            {
                var sample = new ErrorSample(Pool(group, feature), scale);
                var errors = options.Measures.Select(measure => measure.Of(sample));
                var row = new ErrorRow(season.ScopeOf(feature, group.Key.Origin), group.Key.Model, [.. errors])
                {
                    Count = group.Count(),
                    Missed = group.Average(terms => terms.Missed),
                };
                rows.Add(row);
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
