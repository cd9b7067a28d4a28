namespace Flusion.Studies.Curves;

/// <summary>
/// The mean distances between stochastic forecasts and uncertain observations, in a table that can be ranked.
/// </summary>
internal static class CurveDistances
{
    private static readonly string[] Names = ["bhattacharyya", "hellinger", "jaccard"];

    /// <exception cref="InputException">No step has a density on both sides.</exception>
    public static ErrorTable Of(
        IReadOnlyList<ForecastSeason> seasons,
        ComparisonOptions options,
        Workers workers,
        IRunLog log
    )
    {
        var features = options.Features.Count > 0 ? options.Features : [ComparisonOptions.OneStep];
        if (features.Except([ComparisonOptions.OneStep, ComparisonOptions.WholeCurve]).FirstOrDefault() is { } other)
        {
            throw new InputException(
                $"Distances compare single steps, so \"{other}\" has none.",
                "Give --features one_step or curve."
            );
        }

        List<ErrorRow> RowsOf(ForecastSeason season) =>
            [.. features.SelectMany(feature => Compare(season, feature, options))];

        var rows = workers.Map(seasons, RowsOf).SelectMany(ofSeason => ofSeason).ToList();
        if (rows.Count == 0)
        {
            throw new InputException(
                "A distance needs a spread in both the forecast and the observation, and no shared step has that.",
                "Give the truth a column \"variance\". To compare with exact values, use \"flusion curves errors\"."
            );
        }

        var exact = seasons
            .SelectMany(season => season.Forecasts)
            .Select(forecast => forecast.Model)
            .Except(rows.Select(row => row.Model))
            .ToList();
        if (exact.Count > 0)
        {
            log.Warn(
                $"No distances for {Wording.List(exact)}, whose forecasts have no spread. "
                    + "\"flusion curves errors\" compares all methods."
            );
        }

        return new ErrorTable(Names, rows);
    }

    private static IEnumerable<ErrorRow> Compare(ForecastSeason season, string feature, ComparisonOptions options)
    {
        var all = season
            .Forecasts.Select(forecast =>
                (Forecast: forecast, Distances: Distances(forecast, season.Observed, feature, options).ToList())
            )
            .Where(entry => entry.Distances.Count > 0)
            .ToList();
        var kept = options.AllOrigins ? all : CurveErrors.AtSharedOrigins(all, entry => entry.Forecast);
        var groups = kept.GroupBy(entry =>
            (Origin: options.ByOrigin ? entry.Forecast.Origin : (DateOnly?)null, entry.Forecast.Model)
        );
        foreach (var group in groups.OrderBy(group => group.Key.Origin))
        {
            var steps = group.SelectMany(entry => entry.Distances).ToList();
            double[] means =
            [
                steps.Average(step => step.Bhattacharyya),
                steps.Average(step => step.Hellinger),
                steps.Average(step => step.Jaccard),
            ];
            yield return new ErrorRow(season.ScopeOf(feature, group.Key.Origin), group.Key.Model, means)
            {
                Count = group.Count(),
            };
        }
    }

    private static IEnumerable<DensityDistances> Distances(
        CurveForecast forecast,
        SeasonCurve observed,
        string feature,
        ComparisonOptions options
    )
    {
        var aligned = new AlignedForecast(forecast, observed, options with { Stochastic = StochasticUse.Sampled });
        var indices =
            feature == ComparisonOptions.OneStep
                ? [aligned.OriginIndex + 1]
                : Enumerable.Range(0, observed.Values.Count);
        foreach (var index in indices.Where(index => aligned.Has(index) && observed.Estimates?[index].Spread > 0))
        {
            var density =
                forecast.Steps[observed.Values.DateAt(index)] as IDensity
                ?? new KernelDensity(aligned.ValuesAt(index), aligned.Weights);
            if (density.Spread > 0)
            {
                yield return DensityDistances.Between(density, observed.Estimates![index]);
            }
        }
    }
}
