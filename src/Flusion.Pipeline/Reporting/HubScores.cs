using Flusion.Evaluation;
using Flusion.Pipeline.Scoring;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>Scores a hub on both scales, for a page.</summary>
internal static class HubScores
{
    /// <param name="hub">The forecasts and their truth.</param>
    /// <param name="calendar">Says which horizons lie after the data.</param>
    /// <param name="workers">They score the models side by side.</param>
    /// <param name="log">Hears of forecasts that cannot be scored.</param>
    public static ScoreSlices Of(ScoredHub hub, HubCalendar calendar, Workers workers, IRunLog log)
    {
        var natural = hub.Score(ScoreScale.Natural, workers);
        foreach (var warning in natural.Warnings)
        {
            log.Warn(warning);
        }

        var logarithmic = hub.Score(ScoreScale.Log, workers);
        return ScoreSlices.Of(natural.Scores, logarithmic.Scores, hub.Baseline, firstHorizon: 1 - calendar.CutoffWeeks);
    }
}
