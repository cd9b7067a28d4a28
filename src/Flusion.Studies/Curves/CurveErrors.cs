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
        if (results.Sum(result => result.Unshared) is > 0 and var unshared)
        {
            log.Warn(
                $"Left out {Wording.Count(unshared, "forecast")} at prediction times that some methods lack. "
                    + "--all-origins keeps them; --min-submitted drops the methods with few."
            );
        }

        var rows = results.SelectMany(result => result.Rows).ToList();
        return rows.Count > 0
            ? new ErrorTable([.. options.Measures.Select(measure => measure.Name)], rows)
            : throw new InputException(
                $"No forecast can be judged on {Wording.List(features)}.",
                "A feature must occur in the truth, "
                    + "and all methods must have forecast the rest of the season before it did. "
                    + "Try --mode calibration, --all-origins or --features curve."
            );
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
    private static List<string> ShortMethods(IReadOnlyList<ForecastSeason> seasons, ComparisonOptions options) =>
        [
            .. seasons
                .SelectMany(season =>
                    season
                        .Forecasts.GroupBy(forecast => forecast.Model)
                        .Select(method =>
                            (
                                Name: method.Key,
                                IsLong: method.Any(forecast => forecast.Stated.Count > 0)
                                    || new AlignedForecast(method.First(), season.Observed, options).ReachesEnd
                            )
                        )
                )
                .GroupBy(method => method.Name, method => method.IsLong)
                .Where(method => !method.Contains(true))
                .Select(method => method.Key)
                .Order(StringComparer.Ordinal),
        ];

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
        if (
            !features.Intersect(ComparisonOptions.EpidemicFeatures).Any()
            || ShortMethods(seasons, options) is not [_, ..] shortMethods
        )
        {
            return (features, []);
        }

        if (seasons.Any(season => season.Forecasts.Any(forecast => !shortMethods.Contains(forecast.Model))))
        {
            log.Warn(
                $"The forecasts of {Wording.List(shortMethods, 5)} stop before the season's end, "
                    + "so they have no epidemic features."
            );
            return (features, shortMethods);
        }

        log.Note(
            "No method forecasts the whole season, so "
                + (
                    options.Features.Count > 0
                        ? "only the forecasts that reach its end have epidemic features."
                        : "the curve itself is judged. --season-weeks sets an earlier end."
                )
        );
        return (options.Features.Count > 0 ? features : [ComparisonOptions.WholeCurve, ComparisonOptions.OneStep], []);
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
                rows.Add(
                    new ErrorRow(
                        season.ScopeOf(feature, group.Key.Origin),
                        group.Key.Model,
                        [.. options.Measures.Select(measure => measure.Of(sample))]
                    )
                    {
                        Count = group.Count(),
                        Missed = group.Average(terms => terms.Missed),
                    }
                );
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
