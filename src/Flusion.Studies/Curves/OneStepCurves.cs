namespace Flusion.Studies.Curves;

/// <summary>A method's forecast of one step, made one step earlier.</summary>
internal sealed record OneStepPoint(SeasonCurve Observed, string Model, DateOnly Date, double Value);

/// <summary>
/// Strings each method's next-step forecasts together into a curve. A stochastic one gives its median, or its mean on
/// request.
/// </summary>
internal static class OneStepCurves
{
    public static IReadOnlyList<OneStepPoint> Of(IEnumerable<ForecastSeason> seasons, ComparisonOptions options) =>
        [
            .. from season in seasons
            from forecast in season.Forecasts
            let aligned = new AlignedForecast(forecast, season.Observed, options)
            let next = aligned.OriginIndex + 1
            where aligned.Has(next)
            let median = WeightedAverage.Median([.. aligned.ValuesAt(next)], [.. aligned.Weights])
            select new OneStepPoint(season.Observed, forecast.Model, season.Observed.Values.DateAt(next), median),
        ];

    public static ResultTable Table(IEnumerable<OneStepPoint> points) =>
        ResultTable.Of(
            points,
            ("location", point => point.Observed.Location),
            ("season", point => point.Observed.Season),
            ("model_id", point => point.Model),
            ("date", point => point.Date),
            ("value", point => point.Value),
            ("observed", point => point.Observed.Values[point.Date])
        );
}
