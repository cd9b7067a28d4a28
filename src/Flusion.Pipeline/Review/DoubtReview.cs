using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Review;

/// <summary>The doubtful values behind a submission.</summary>
internal static class DoubtReview
{
    /// <summary>The cases of every forecast signal: the recent ones first, and among them the worst.</summary>
    public static IReadOnlyList<DoubtCase> CasesOf(Submission submission, ForecastRun run, Snapshot snapshot) =>
        [
            .. submission
                .Targets.SelectMany(target => target.Fit?.Attachments.OfType<DoubtCase>() ?? [])
                .Where(doubt => snapshot.Signals.ContainsKey(doubt.Signal))
                .Where(doubt => run.Configuration.Options.Signals.ContainsKey(doubt.Signal))
                .OrderByDescending(doubt => doubt.IsRecent)
                .ThenByDescending(doubt => doubt.Severity),
        ];
}
