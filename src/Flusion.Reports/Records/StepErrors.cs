using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>The mean errors of a model and its yardsticks at one step ahead, all on the same tasks.</summary>
/// <param name="Step">From 1.</param>
/// <param name="Count">The tasks.</param>
/// <param name="Dates">The reference dates among them.</param>
/// <param name="Model">The model's mean weighted interval score.</param>
/// <param name="FlatLine">That of the flat line.</param>
/// <param name="Usual">That of the usual for the time of year; NaN if too few tasks have earlier years.</param>
internal sealed record StepErrors(int Step, int Count, int Dates, double Model, double FlatLine, double Usual)
{
    /// <summary>Each step in order. Where at least half the tasks have a usual value, only those count.</summary>
    public static List<StepErrors> Of(
        IReadOnlyList<TaskScore> model,
        IEnumerable<TaskScore> flatLine,
        ReportedTarget target
    )
    {
        var usual = UsualForecasts.ScoresBeside(model, target).ToDictionary(score => score.Task, score => score.Wis);
        var hasUsual = 2 * usual.Count >= model.Count;
        var pairs = ScorePair.Of(model.Where(score => !hasUsual || usual.ContainsKey(score.Task)), flatLine);
        return
        [
            .. pairs
                .GroupBy(pair => pair.Model.Task.Horizon ?? 0)
                .OrderBy(step => step.Key)
                .Select(step => new StepErrors(
                    step.Key,
                    step.Count(),
                    step.DistinctBy(pair => pair.Model.Task.ReferenceDate).Count(),
                    step.Average(pair => pair.Model.Wis),
                    step.Average(pair => pair.Yardstick.Wis),
                    hasUsual ? step.Average(pair => usual[pair.Model.Task]) : double.NaN
                )),
        ];
    }

    /// <summary>
    /// The step from which on the model did no better than the usual; null if it did better to the end. Single steps
    /// are noisy, so it is the start of the last steps over which the model falls furthest short of that gain in sum.
    /// </summary>
    /// <param name="steps">In order.</param>
    /// <param name="leastGain">The share by which the model's error must be smaller to count as better.</param>
    public static int? FirstNoBetterThanUsual(IEnumerable<StepErrors> steps, double leastGain)
    {
        int? first = null;
        var shortfall = 0.0;
        var largest = 0.0;
        foreach (var step in steps.Reverse())
        {
            shortfall += step.Model - ((1 - leastGain) * step.Usual);
            if (shortfall >= largest)
            {
                largest = shortfall;
                first = step.Step;
            }
        }

        return first;
    }
}
