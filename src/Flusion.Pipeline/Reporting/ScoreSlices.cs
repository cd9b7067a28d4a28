using Flusion.Evaluation;
using Flusion.Pipeline.Scoring;

namespace Flusion.Pipeline.Reporting;

/// <summary>The scores of one target on one scale. Those of different slices are never averaged together.</summary>
internal sealed record ScoreSlice(string Target, string Scale, IReadOnlyList<TaskScore> Scores, string? Baseline)
{
    public ScoreGroup Overall { get; } = ScoreGroup.Of(Scores, Baseline)[0];

    public string ScoreName =>
        Overall.MainMetric switch
        {
            Metric.Wis or Metric.Crps or Metric.Rps or Metric.AbsoluteError or Metric.SquaredError => Overall
                .MainMetric.Column()
                .ToUpperInvariant(),
            _ => "log score",
        };

    /// <summary>
    /// Each model in each group. Nothing if there is only one model, or only one value of the last grouping.
    /// </summary>
    public IEnumerable<ScoreSummary> By(params IReadOnlyList<Grouping> groupings)
    {
        var groups =
            Overall.Models.Count < 2
                ? []
                : ScoreGroup.Of(Scores, Baseline, groupings).Where(group => !group.Key.Contains(null)).ToList();
        return groups.DistinctBy(group => group.Key[^1]).Count() < 2 ? [] : groups.SelectMany(group => group.Models);
    }
}

/// <summary>A hub's scores, split into the slices between which a reader switches.</summary>
/// <param name="All">The target with the most scores first, and the natural scale before the logarithmic.</param>
/// <param name="Baseline">The model whose relative scores are 1.</param>
internal sealed record ScoreSlices(IReadOnlyList<ScoreSlice> All, string? Baseline)
{
    private const string NaturalScale = "Natural";

    public ScoreSlices Natural => this with { All = [.. All.Where(slice => slice.Scale == NaturalScale)] };

    public static ScoreSlices Of(ScoredHub hub, Workers workers, IRunLog log)
    {
        var natural = hub.Score(ScoreScale.Natural, workers);
        foreach (var warning in natural.Warnings)
        {
            log.Warn(warning);
        }

        var onLogScale = hub.Score(ScoreScale.Log, workers).Scores.ToLookup(score => score.Task.Target);
        var slices = new List<ScoreSlice>();
        var targets = natural.Scores.GroupBy(score => score.Task.Target);
        foreach (
            var target in targets
                .OrderByDescending(target => target.Count())
                .ThenBy(target => target.Key, StringComparer.Ordinal)
        )
        {
            // A baseline that does not forecast this target would leave every relative score empty.
            var baseline = target.Any(score => score.ModelId == hub.Baseline) ? hub.Baseline : null;
            slices.Add(new ScoreSlice(target.Key, NaturalScale, [.. target], baseline));
            if (slices[^1].Overall.MainMetric == Metric.Wis && onLogScale.Contains(target.Key))
            {
                slices.Add(new ScoreSlice(target.Key, "Log", [.. onLogScale[target.Key]], baseline));
            }
        }

        return new ScoreSlices(slices, hub.Baseline);
    }

    /// <summary>One table of all slices, without the rows whose last cell does not apply.</summary>
    public ResultTable Table(
        string[] columns,
        Func<ScoreSlice, IEnumerable<(ScoreSummary Model, object?[] Cells)>> rowsOf
    ) =>
        new(
            ["target", "scale", "score", "model", .. columns],
            [
                .. All.SelectMany(slice =>
                {
                    var score = slice.ScoreName;
                    return rowsOf(slice)
                        .Where(row => row.Cells[^1] is not double.NaN)
                        .Select(
                            IReadOnlyList<object?> (row) =>
                                [slice.Target, slice.Scale, score, row.Model.ModelId, .. row.Cells]
                        );
                }),
            ]
        );
}
