namespace Flusion.Evaluation;

/// <summary>One observed task, and the scores of the candidates that forecast it.</summary>
/// <param name="Models">The positions of those candidates, rising.</param>
/// <param name="Scores">One for each.</param>
internal sealed record CandidateTask(int[] Models, TaskScore[] Scores)
{
    public static List<CandidateTask> Of(IReadOnlyList<IEnumerable<TaskScore>> scoresByModel) =>
        [
            .. scoresByModel
                .SelectMany((scores, model) => scores.Select(score => (Model: model, Score: score)))
                .GroupBy(entry => entry.Score.Task)
                .OrderBy(task => task.Key, ForecastTask.Order)
                .Select(task => new CandidateTask(
                    [.. task.Select(entry => entry.Model)],
                    [.. task.Select(entry => entry.Score)]
                )),
        ];
}
