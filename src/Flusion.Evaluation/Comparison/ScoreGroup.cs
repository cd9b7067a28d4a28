using System.Collections.Concurrent;

namespace Flusion.Evaluation;

/// <summary>The scores of all models on the tasks of one group. Models are compared within a group only.</summary>
internal sealed class ScoreGroup
{
    private readonly List<int[]> taskNumbers = [];
    private readonly ConcurrentDictionary<Metric, double[][]> losses = [];
    private readonly ConcurrentDictionary<Metric, double[]> skills = [];
    private readonly ConcurrentDictionary<Metric, double[][]> ranks = [];
    private readonly int allTasks;

    private ScoreGroup(IReadOnlyList<object?> key, IEnumerable<TaskScore> scores, string? baseline)
    {
        Key = key;
        Models =
        [
            .. scores
                .GroupBy(score => score.ModelId)
                .OrderBy(model => model.Key, StringComparer.Ordinal)
                .Select((model, index) => new ScoreSummary(this, index, [.. model])),
        ];
        var numbers = new Dictionary<ForecastTask, int>();
        foreach (var model in Models)
        {
            taskNumbers.Add([
                .. model.Scores.Select(score =>
                    numbers.TryAdd(score.Task, numbers.Count) ? numbers.Count - 1 : numbers[score.Task]
                ),
            ]);
        }

        allTasks = numbers.Count;
        BaselineId = baseline;
        MainMetric = Metrics.Comparable.FirstOrDefault(Has);
        var mainLosses = Losses(MainMetric);
        TaskCount = Enumerable
            .Range(0, allTasks)
            .Count(task => Array.Exists(mainLosses, model => !double.IsNaN(model[task])));
    }

    /// <summary>The group's value in each grouping column.</summary>
    public IReadOnlyList<object?> Key { get; }

    /// <summary>In order of id.</summary>
    public IReadOnlyList<ScoreSummary> Models { get; }

    public string? BaselineId { get; }

    /// <summary>The metric that counts tasks and orders models: WIS wherever there are quantiles.</summary>
    public Metric MainMetric { get; }

    /// <summary>The tasks on which any model has the main metric.</summary>
    public int TaskCount { get; }

    /// <summary>
    /// Splits scores into groups, in the order of their keys. Without groupings there is one group, unless there is no
    /// score.
    /// </summary>
    /// <param name="scores">Of one scale.</param>
    /// <param name="baseline">The model whose relative scores are 1; if null, they are left unscaled.</param>
    /// <param name="by">The columns to group by.</param>
    public static IReadOnlyList<ScoreGroup> Of(
        IEnumerable<TaskScore> scores,
        string? baseline = null,
        params IReadOnlyList<Grouping> by
    )
    {
        var keys = new KeyComparer();
        return
        [
            .. scores
                .GroupBy(
                    score => by.Count == 0 ? [] : by.Select(grouping => grouping.KeyOf(score.Task)).ToArray(),
                    keys
                )
                .OrderBy(group => group.Key, keys)
                .Select(group => new ScoreGroup(group.Key, group, baseline)),
        ];
    }

    /// <summary>A summary for each group and model, with each group's best model first.</summary>
    public static IReadOnlyList<ScoreSummary> Summarise(
        IEnumerable<TaskScore> scores,
        string? baseline = null,
        params IReadOnlyList<Grouping> by
    ) => [.. Of(scores, baseline, by).SelectMany(group => group.BestFirst())];

    public IEnumerable<ScoreSummary> BestFirst() =>
        Models.OrderBy(model =>
        {
            var skill = model.Skill(MainMetric);
            return double.IsNaN(skill) ? double.PositiveInfinity : skill;
        });

    public ScoreSummary? Find(string? modelId) => Models.FirstOrDefault(model => model.ModelId == modelId);

    public bool Has(Metric metric) => Models.Any(model => model.Scores.Any(score => !double.IsNaN(score[metric])));

    /// <summary>
    /// A row for each model and a column for each task, with NaN where a model has no score. Lower is better.
    /// </summary>
    public double[][] Losses(Metric metric) => losses.GetOrAdd(metric, _ => [
                .. Models.Select(
                    (model, index) =>
                    {
                        var row = new double[allTasks];
                        Array.Fill(row, double.NaN);
                        foreach (var (position, task) in taskNumbers[index].Index())
                        {
                            row[task] = metric.AsLoss(model.Scores[position][metric]);
                        }

                        return row;
                    }
                ),
            ]);

    public double[] Skills(Metric metric) => skills.GetOrAdd(metric, _ => RelativeSkill.Of(Losses(metric)));

    public double[][] Ranks(Metric metric) => ranks.GetOrAdd(metric, _ => StandardisedRank.Of(Losses(metric)));

    private sealed class KeyComparer : IEqualityComparer<object?[]>, IComparer<object?[]>
    {
        public bool Equals(object?[]? x, object?[]? y) =>
            x.AsSpan().SequenceEqual(y, EqualityComparer<object?>.Default);

        public int GetHashCode(object?[] key) => key.Aggregate(0, HashCode.Combine);

        public int Compare(object?[]? x, object?[]? y) =>
            (x ?? []).Zip(y ?? [], CompareCells).FirstOrDefault(order => order != 0);

        private static int CompareCells(object? left, object? right) =>
            left is string text
                ? string.CompareOrdinal(text, right as string)
                : Comparer<object?>.Default.Compare(left, right);
    }
}
