using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>The scores of one target on one scale. Those of different slices are never averaged together.</summary>
internal sealed record ScoreSlice(string Target, string Scale, IReadOnlyList<TaskScore> Scores, string? Baseline)
{
    /// <summary>The scores of the models that sent too few tasks to be ranked. They move nobody's rank.</summary>
    public IReadOnlyList<TaskScore> Unranked { get; init; } = [];

    /// <summary>Each model's share of the tasks that count, ranked or not.</summary>
    public IReadOnlyDictionary<string, double> Submitted { get; init; } = new Dictionary<string, double>();

    public ScoreGroup Overall { get; } = ScoreGroup.Of(Scores, Baseline)[0];

    public string ScoreName =>
        Overall.MainMetric is Metric.LogScore or Metric.BinLogScore or Metric.MultiBinLogScore
            ? "log score"
            : Overall.MainMetric.Column().ToUpperInvariant();

    /// <summary>
    /// Each model in each group. Nothing if there is only one model, or only one value of the last grouping.
    /// </summary>
    public IEnumerable<ScoreSummary> By(params IReadOnlyList<Grouping> groupings)
    {
        if (Overall.Models.Count < 2)
        {
            return [];
        }

        var groups = ScoreGroup.Of(Scores, Baseline, groupings).Where(group => !group.Key.Contains(null)).ToList();
        return groups.DistinctBy(group => group.Key[^1]).Count() < 2 ? [] : groups.SelectMany(group => group.Models);
    }
}

/// <summary>One point of a chart of scores.</summary>
/// <param name="Model">The scores behind it.</param>
/// <param name="Value">What is drawn. A point whose value does not apply is left out.</param>
internal sealed record ScorePoint(ScoreSummary Model, double Value)
{
    /// <summary>Where it is drawn, such as its horizon or its quantile level.</summary>
    public object? Position { get; init; }

    /// <summary>A further cell, for a menu or the download.</summary>
    public object? Detail { get; init; }
}

/// <summary>A hub's scores, split into the slices between which a reader switches.</summary>
/// <param name="All">The target with the most scores first, and the natural scale before the logarithmic.</param>
/// <param name="Baseline">The model whose relative scores are 1.</param>
internal sealed record ScoreSlices(IReadOnlyList<ScoreSlice> All, string? Baseline)
{
    private const string NaturalScale = "Natural";

    /// <summary>A model that sent fewer of the tasks may have met only easy ones.</summary>
    private const double LeastShareToRank = 0.5;

    /// <summary>The lowest horizon that lies after the data. Hubs do not score the weeks before it.</summary>
    public int FirstHorizon { get; init; }

    public ScoreSlices Natural => this with { All = [.. All.Where(slice => slice.Scale == NaturalScale)] };

    public static ScoreSlices Of(
        IEnumerable<TaskScore> natural,
        IEnumerable<TaskScore> logarithmic,
        string? baseline,
        int firstHorizon = 0
    )
    {
        var onLogScale = logarithmic.ToLookup(score => score.Task.Target);
        var targets = natural
            .GroupBy(score => score.Task.Target)
            .OrderByDescending(target => target.Count())
            .ThenBy(target => target.Key, StringComparer.Ordinal);
        var slices = new List<ScoreSlice>();
        foreach (var target in targets)
        {
            // A baseline that does not forecast this target would leave every relative score empty.
            var ownBaseline = target.Any(score => score.ModelId == baseline) ? baseline : null;
            var shares = SharesSubmitted([.. target], firstHorizon);
            var least = Math.Min(LeastShareToRank, shares.Values.DefaultIfEmpty().Max());
            ScoreSlice SliceOf(string scale, IEnumerable<TaskScore> scores)
            {
                var isRanked = scores.ToLookup(score =>
                    score.ModelId == baseline || shares.GetValueOrDefault(score.ModelId) >= least
                );
                return new ScoreSlice(target.Key, scale, [.. isRanked[true]], ownBaseline)
                {
                    Unranked = [.. isRanked[false]],
                    Submitted = shares,
                };
            }

            slices.Add(SliceOf(NaturalScale, target));
            if (slices[^1].Overall.MainMetric == Metric.Wis && onLogScale.Contains(target.Key))
            {
                slices.Add(SliceOf("Log", onLogScale[target.Key]));
            }
        }

        return new ScoreSlices(slices, baseline) { FirstHorizon = firstHorizon };
    }

    /// <summary>One table of the points of all slices.</summary>
    /// <param name="pointsOf">The points of a slice.</param>
    /// <param name="value">The name of the column of their values.</param>
    /// <param name="position">That of their positions, if they have any.</param>
    /// <param name="detail">That of their details, if they have any.</param>
    public ResultTable Table(
        Func<ScoreSlice, IEnumerable<ScorePoint>> pointsOf,
        string value,
        string? position = null,
        string? detail = null
    )
    {
        var rows = new List<Row>();
        foreach (var slice in All)
        {
            var points = pointsOf(slice).Where(point => !double.IsNaN(point.Value));
            rows.AddRange(points.Select(point => new Row(slice, point)));
        }

        List<(string, Func<Row, object?>)> columns =
        [
            ("target", row => row.Slice.Target),
            ("scale", row => row.Slice.Scale),
            ("score", row => row.Slice.ScoreName),
            ("model", row => row.Point.Model.ModelId),
        ];
        if (detail is not null)
        {
            columns.Add((detail, row => row.Point.Detail));
        }

        if (position is not null)
        {
            columns.Add((position, row => row.Point.Position));
        }

        columns.Add((value, row => row.Point.Value));
        return ResultTable.Of(rows, columns);
    }

    /// <summary>
    /// Each model's share of the tasks that count: those that have an outcome and lay ahead when they were forecast.
    /// </summary>
    private static Dictionary<string, double> SharesSubmitted(List<TaskScore> scores, int firstHorizon)
    {
        var ahead = scores.FindAll(score => score.Task.Horizon is null || score.Task.Horizon >= firstHorizon);
        var metric = Metrics.Comparable.FirstOrDefault(each => scores.Exists(score => !double.IsNaN(score[each])));
        var counted = ahead.Count > 0 ? ahead : scores;
        double tasks = counted.Where(score => !double.IsNaN(score[metric])).DistinctBy(score => score.Task).Count();
        return counted
            .CountBy(score => score.ModelId)
            .ToDictionary(model => model.Key, model => Math.Min(1, model.Value / tasks));
    }

    private sealed record Row(ScoreSlice Slice, ScorePoint Point);
}
