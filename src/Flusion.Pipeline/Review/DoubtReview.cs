using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Review;

/// <summary>The doubtful values behind a submission.</summary>
internal static class DoubtReview
{
    public static IReadOnlyList<DoubtCase> CasesOf(Submission submission, ForecastRun run, Snapshot snapshot) =>
        submission.Doubts;
}
