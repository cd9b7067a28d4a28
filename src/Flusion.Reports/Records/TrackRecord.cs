using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>How forecasts from earlier dates did on a user's table.</summary>
/// <param name="Model">The model's scores on the natural scale.</param>
/// <param name="FlatLine">The flat baseline's scores. Only tasks that both have are compared.</param>
internal sealed record TrackRecord(IReadOnlyList<TaskScore> Model, IReadOnlyList<TaskScore> FlatLine)
{
    // Forecasts from one date share its luck, so both the dates and the forecasts must be many enough.
    private const int LeastDates = 4;
    private const int LeastForecasts = 16;

    /// <summary>Errors that differ by less than this share count as equal.</summary>
    private const double LeastGain = 0.03;

    /// <summary>95% ranges that hold less often than this are called too narrow.</summary>
    private const double LeastCoverage = 0.85;

    /// <summary>Whether those forecasts saw today's values, since the table does not say what was known then.</summary>
    public bool UsesRevisedValues { get; init; } = true;

    /// <summary>A sentence on how the trial differed from the forecast itself, if it did.</summary>
    public string? Caveat { get; init; }

    /// <summary>The totals among the series. Their errors are not added to those of their parts.</summary>
    public IReadOnlyCollection<LocationCode> Totals { get; init; } = [];

    /// <summary>The model's and the flat line's scores on each task that lay ahead.</summary>
    public IReadOnlyList<ScorePair> Pairs()
    {
        var flat = new Dictionary<ForecastTask, TaskScore>();
        foreach (var score in FlatLine)
        {
            flat[score.Task] = score;
        }

        var shared = Model.Where(score => score.Task.Horizon > 0 && flat.ContainsKey(score.Task));
        return [.. shared.Select(score => new ScorePair(score, flat[score.Task]))];
    }

    /// <summary>The pairs that are summed: all but those of totals, unless there are no others.</summary>
    public IReadOnlyList<ScorePair> CountedPairs()
    {
        var all = Pairs();
        var parts = all.Where(pair => !Totals.Contains(pair.Model.Task.Location)).ToList();
        return parts.Count > 0 ? parts : all;
    }

    /// <summary>The result in plain sentences. The first says whether the model or the flat line won.</summary>
    public IReadOnlyList<string> Verdict(ReportPeriod period)
    {
        var pairs = CountedPairs();
        var dates = pairs.Select(pair => pair.Model.Task.ReferenceDate).Distinct().Order().ToList();
        if (dates.Count < LeastDates || pairs.Count < LeastForecasts)
        {
            var checkable =
                pairs.Count == 0 ? "no earlier forecast" : $"only {Wording.Count(pairs.Count, "earlier forecast")}";
            return [$"There is too little to tell: {checkable} could be checked against this table."];
        }

        if (pairs.Sum(pair => pair.Flat.Wis) == 0)
        {
            return ["There is too little to tell: the values never changed while the forecasts were tried."];
        }

        var trial = $"Tried on {dates.Count.Text()} earlier dates since {period.Full(dates[0])}";
        List<string> sentences = [Comparison(pairs, trial), Coverage(pairs), .. Nowcasts(period)];
        if (UsesRevisedValues)
        {
            sentences.Add("The trial used today's revised values, so forecasts made at the time may have done worse.");
        }

        return Caveat is null ? sentences : [.. sentences, Caveat];
    }

    private static string Comparison(IReadOnlyList<ScorePair> pairs, string trial)
    {
        var ratio = ScorePair.RelativeError(pairs);
        var difference = Math.Abs(ratio - 1).Text("0%");
        var series = pairs.GroupBy(pair => pair.Model.Task.Location).ToList();
        var wins = series.Count(own => ScorePair.RelativeError(own) < 1);
        var where = series.Count > 1 ? $", and did better in {wins.Text()} of {series.Count.Text()} series" : "";
        const string FlatLine = "a flat line that repeats the newest value";
        return ratio switch
        {
            > 1 + LeastGain =>
                $"A flat line won. {trial}, the forecast had {difference} more error than {FlatLine}{where}.",
            < 1 - LeastGain => $"{trial}, the forecast had {difference} less error than {FlatLine}{where}.",
            > 1 => $"{trial}, the forecast did slightly worse than {FlatLine}.",
            _ => $"{trial}, the forecast did hardly better than {FlatLine}.",
        };
    }

    private static string Coverage(IReadOnlyList<ScorePair> pairs)
    {
        var scores = pairs.Select(pair => pair.Model).ToList();
        var wide = ScorePair.ShareInside(scores, 0.95);
        var narrow = ScorePair.ShareInside(scores, 0.5);
        var caution = wide < LeastCoverage ? ", so read the ranges as too narrow" : "";
        return $"Its 95% ranges held the outcome {wide.Text("0%")} of the time, "
            + $"and its 50% ranges {narrow.Text("0%")}{caution}.";
    }

    private IEnumerable<string> Nowcasts(ReportPeriod period)
    {
        var nowcasts = Model.Where(score => score.Task.Horizon <= 0).ToList();
        if (!UsesRevisedValues && nowcasts.Count >= LeastForecasts)
        {
            var share = ScorePair.ShareInside(nowcasts, 0.95).Text("0%");
            yield return $"For {period.Noun()}s still being reported, the 95% ranges held {share} of the time.";
        }
    }
}

/// <summary>The model's and the flat line's scores on one task.</summary>
internal sealed record ScorePair(TaskScore Model, TaskScore Flat)
{
    /// <summary>The model's weighted interval score as a multiple of the flat line's.</summary>
    public static double RelativeError(IEnumerable<ScorePair> pairs) =>
        pairs.Sum(pair => pair.Model.Wis) / pairs.Sum(pair => pair.Flat.Wis);

    public static double ShareInside(IEnumerable<TaskScore> scores, double nominal) =>
        scores.Average(score => score.Covers(nominal) == true ? 1 : 0);
}
