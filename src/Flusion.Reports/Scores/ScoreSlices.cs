using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>The scores of one target on one scale. Those of different slices are never averaged together.</summary>
internal sealed record ScoreSlice(string Target, string Scale, IReadOnlyList<TaskScore> Scores, string? Baseline)
{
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

    /// <summary>The lowest horizon that lies after the data. Hubs do not score the weeks before it.</summary>
    public int FirstHorizon { get; init; }

    public ScoreSlices Natural => this with { All = [.. All.Where(slice => slice.Scale == NaturalScale)] };

    public static ScoreSlices Of(IEnumerable<TaskScore> natural, IEnumerable<TaskScore> logarithmic, string? baseline)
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
            slices.Add(new ScoreSlice(target.Key, NaturalScale, [.. target], ownBaseline));
            if (slices[^1].Overall.MainMetric == Metric.Wis && onLogScale.Contains(target.Key))
            {
                slices.Add(new ScoreSlice(target.Key, "Log", [.. onLogScale[target.Key]], ownBaseline));
            }
        }

        return new ScoreSlices(slices, baseline);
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

    private sealed record Row(ScoreSlice Slice, ScorePoint Point);
}
