using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>The scores of a model and of a yardstick, such as the flat line, on one task.</summary>
internal sealed record ScorePair(TaskScore Model, TaskScore Yardstick)
{
    /// <summary>The tasks that both have.</summary>
    public static List<ScorePair> Of(IEnumerable<TaskScore> model, IEnumerable<TaskScore> yardstick) =>
        [.. model.Join(yardstick, own => own.Task, other => other.Task, (own, other) => new ScorePair(own, other))];

    /// <summary>The model's weighted interval score as a multiple of the yardstick's.</summary>
    public static double RelativeError(IEnumerable<ScorePair> pairs) =>
        pairs.Sum(pair => pair.Model.Wis) / pairs.Sum(pair => pair.Yardstick.Wis);

    public static double ShareInside(IEnumerable<TaskScore> scores, double nominal) =>
        scores.Average(score => score.Covers(nominal) == true ? 1 : 0);
}
