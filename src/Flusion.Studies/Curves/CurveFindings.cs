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
        var byOrigin = CurveErrors.Of(
            seasons,
            options with
            {
                ByOrigin = true,
                Measures = ErrorMeasures.Horizon,
            },
            workers,
            SilentLog.Instance
        );
        var oneStep = OneStepCurves.Of(seasons, options);
        return new CurveFindings(
            errors,
            new ConsensusRanking(errors, weights),
            new ConsensusRanking(byOrigin),
            oneStep,
            oneStep.Count == 0
                ? null
                : MapeClusters.Table(
                    CurveErrors.Of(seasons, MapeClusters.Comparison(options), workers, SilentLog.Instance)
                )
        );
    }
}
