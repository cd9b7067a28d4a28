namespace Flusion.Studies.Curves;

/// <summary>The results of every step, for a report or a study.</summary>
/// <param name="Errors">For each place, season and feature.</param>
/// <param name="Ranking">The consensus of those errors.</param>
/// <param name="Horizon">The ranks at each prediction time.</param>
/// <param name="OneStep">The one-step-ahead curves.</param>
/// <param name="Clusters">The methods by the MAPE of those curves; null if there are none.</param>
internal sealed record CurveFindings(
    ErrorTable Errors,
    ConsensusRanking Ranking,
    ConsensusRanking Horizon,
    IReadOnlyList<OneStepPoint> OneStep,
    ResultTable? Clusters
)
{
    public static CurveFindings Of(
        IReadOnlyList<ForecastSeason> seasons,
        ComparisonOptions options,
        IReadOnlyDictionary<string, double> weights,
        Workers workers,
        IRunLog log
    )
    {
        var errors = CurveErrors.Of(seasons, options, workers, log);
        var ranking = new ConsensusRanking(errors, weights);

        // The further comparisons would only repeat the first one's warnings.
        ErrorTable Quietly(ComparisonOptions other) => CurveErrors.Of(seasons, other, workers, SilentLog.Instance);

        var byOrigin = Quietly(options with { ByOrigin = true, Measures = ErrorMeasures.Horizon });
        var oneStep = OneStepCurves.Of(seasons, options);
        var clusters = oneStep.Count == 0 ? null : MapeClusters.Table(Quietly(MapeClusters.Comparison(options)));
        return new CurveFindings(errors, ranking, new ConsensusRanking(byOrigin), oneStep, clusters);
    }
}
