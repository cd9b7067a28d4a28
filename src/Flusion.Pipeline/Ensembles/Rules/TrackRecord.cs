using Flusion.Evaluation;
using Flusion.Models.Ensembles;

namespace Flusion.Pipeline.Ensembles;

/// <summary>How the members of an ensemble did on past tasks.</summary>
/// <param name="Members">Their names.</param>
/// <param name="Scores">Each member's scores, in the order of the names. A member may lack some tasks.</param>
internal sealed record TrackRecord(IReadOnlyList<string> Members, IReadOnlyList<IReadOnlyList<TaskScore>> Scores)
{
    public TrackRecord Where(Func<ForecastTask, bool> keeps)
    {
        List<TaskScore> Kept(IReadOnlyList<TaskScore> scores) => [.. scores.Where(score => keeps(score.Task))];

        return this with
        {
            Scores = [.. Scores.Select(Kept)],
        };
    }

    /// <summary>Only the tasks of earlier rounds that had ended by a round's cut-off.</summary>
    public TrackRecord KnownIn(Round round) =>
        Where(task => task.ReferenceDate < round.ReferenceDate && task.TargetEndDate <= round.Cutoff);

    /// <summary>The scores on each task that all members have quantiles for, in the first one's order.</summary>
    public List<TaskScore[]> SharedTasks() =>
        [
            .. Scores
                .SelectMany(scores => scores)
                .Where(score => score.Quantiles is not null)
                .GroupBy(score => score.Task)
                .Select(scores => scores.ToArray())
                .Where(scores => scores.Length == Members.Count),
        ];

    /// <summary>The forecasts and outcomes of the <see cref="SharedTasks"/>.</summary>
    public List<PastTask> SharedForecasts() => SharedTasks().ConvertAll(ForecastsOf);

    private static PastTask ForecastsOf(TaskScore[] scores) =>
        new([.. scores.Select(score => score.Quantiles!)], scores[0].Outcome.Value);
}
