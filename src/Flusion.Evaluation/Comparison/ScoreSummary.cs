namespace Flusion.Evaluation;

/// <summary>One model's scores in one group. A figure that does not apply is NaN.</summary>
internal sealed class ScoreSummary(ScoreGroup group, int index, IReadOnlyList<TaskScore> scores)
{
    private CoverageCounts? coverage;

    public string ModelId => scores[0].ModelId;

    public ScoreGroup Group => group;

    public IReadOnlyList<TaskScore> Scores => scores;

    /// <summary>
    /// The tasks behind the group's main metric; for a model without that metric, all that it was scored on.
    /// </summary>
    public int Count
    {
        get
        {
            var count = CountOf(group.MainMetric);
            return count > 0 ? count : scores.Count;
        }
    }

    /// <summary>The share of the group's tasks that the model forecast.</summary>
    public double Submitted => (double)CountOf(group.MainMetric) / group.TaskCount;

    /// <summary>Every quantile level that the model used.</summary>
    public IEnumerable<double> Levels => Counts.Levels;

    private CoverageCounts Counts => coverage ??= new CoverageCounts(scores);

    public double Mean(Metric metric)
    {
        var sum = 0.0;
        var count = 0;
        foreach (var score in scores)
        {
            var value = score[metric];
            if (!double.IsNaN(value))
            {
                sum += value;
                count++;
            }
        }

        return sum / count;
    }

    public double Median(Metric metric) =>
        SampleQuantile.Of(scores.Select(score => score[metric]).Where(value => !double.IsNaN(value)), 0.5);

    /// <summary>The pairwise relative skill, not scaled to the baseline.</summary>
    public double Skill(Metric metric) => group.Skills(metric)[index];

    /// <summary>The pairwise relative skill over the baseline's; unscaled if no baseline was named.</summary>
    public double Relative(Metric metric) =>
        group.BaselineId is null
            ? Skill(metric)
            : Skill(metric) / (group.Find(group.BaselineId)?.Skill(metric) ?? double.NaN);

    /// <summary>The share of observations inside the central interval of a nominal coverage, such as 0.9.</summary>
    public double Coverage(double nominal) => Counts.Inside(new QuantileLevel((1 - nominal) / 2));

    /// <summary>The share of observations at or below the quantile of a level.</summary>
    public double QuantileCoverage(double level) => Counts.AtOrBelow(new QuantileLevel(level));

    /// <summary>The standardised rank on each task that another model also forecast, in rising order.</summary>
    public double[] Ranks(Metric metric) => StandardisedRank.Sorted(group.Ranks(metric)[index]);

    private int CountOf(Metric metric) => scores.Count(score => !double.IsNaN(score[metric]));
}
