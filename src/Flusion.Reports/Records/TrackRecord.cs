using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>How earlier forecasts did: those that were replayed, or those that were made at the time.</summary>
/// <param name="Target">What was forecast.</param>
/// <param name="Model">The scores of the forecasts, on the natural scale.</param>
internal sealed record TrackRecord(ReportedTarget Target, IReadOnlyList<TaskScore> Model)
{
    // Forecasts from one date share its luck, so both the dates and the forecasts must be many enough.
    private const int LeastDates = 4;
    private const int LeastForecasts = 16;

    /// <summary>Errors that differ by less than this share count as equal.</summary>
    private const double LeastGain = 0.03;

    /// <summary>95% ranges that hold less often than this are called too narrow.</summary>
    private const double LeastCoverage = 0.85;

    /// <summary>Outcomes lean to one side if this share of them lie there.</summary>
    private const double OneSidedShare = 0.7;

    /// <summary>Further ahead, a flat line is easy to beat, so the lack of the usual is worth telling.</summary>
    private const int MostStepsWithoutUsual = 8;

    /// <summary>How the forecasts were made again; null for those that were made at the time.</summary>
    public Trial? Trial { get; init; }

    /// <summary>The horizon of the first period after a forecast's data.</summary>
    public int FirstHorizon { get; init; } = 1;

    /// <summary>The scores of what lay ahead. A total is not counted beside its parts.</summary>
    public IReadOnlyList<TaskScore> Counted()
    {
        var totals = Target.Series.Select(series => series.Place).Where(place => place.Scale != SpatialScale.State);
        var codes = totals.Select(place => place.Code).ToHashSet();
        var ahead = Model.Where(score => score.Task.Horizon >= FirstHorizon).ToList();
        var parts = ahead.FindAll(score => !codes.Contains(score.Task.Location));
        return parts.Count > 0 ? parts : ahead;
    }

    /// <summary>The errors of a trial by how far ahead it looked.</summary>
    public IReadOnlyList<StepErrors> ByStep() => StepErrors.Of(Counted(), Trial?.FlatLine ?? [], Target);

    /// <summary>The result, and how it was found.</summary>
    public IReadOnlyList<Message> Verdict() => [.. Findings(), .. Method()];

    /// <summary>The result in plain sentences. Those of a trial start with whether it beat the flat line.</summary>
    public IReadOnlyList<Message> Findings()
    {
        var scores = Counted();
        var dates = scores.Select(score => score.Task.ReferenceDate).Distinct().Order().ToList();
        var isEnough = IsEnough(scores);
        if (Trial is null)
        {
            var opening = new Message("record-checked", ("count", scores.Count), ("dates", dates.Count));
            return scores.Count == 0 ? [] : [opening, .. Calibration(scores, isEnough)];
        }

        if (!isEnough)
        {
            return
            [
                scores.Count == 0 ? new Message("record-none") : new Message("record-too-few", ("count", scores.Count)),
            ];
        }

        var pairs = ScorePair.Of(scores, Trial.FlatLine);
        if (pairs.Sum(pair => pair.Yardstick.Wis) == 0)
        {
            return [new Message("record-never-changed")];
        }

        return [.. AgainstFlatLine(pairs, dates), .. AgainstUsual(), .. Calibration(scores, isEnough), .. Nowcasts()];
    }

    /// <summary>What a trial replayed; nothing if there is too little to tell.</summary>
    public IReadOnlyList<Message> Method()
    {
        if (Trial is null || !IsEnough(Counted()))
        {
            return [];
        }

        var firstDate = Target.Quantity.Period.Full(Model.Min(score => score.Task.ReferenceDate));
        List<Message> sentences =
        [
            Trial.IsFittedOnce
                ? new Message("record-fitted-once", ("model", Trial.Model), ("date", firstDate))
                : new Message("record-fitted-anew", ("model", Trial.Model)),
        ];
        var tried = Counted().DistinctBy(score => score.Task.Location).Count();
        var parts = Target.Series.Count(series => series.Place.Scale == SpatialScale.State);
        if (tried < parts)
        {
            sentences.Add(new Message("record-sample", ("tried", tried), ("count", parts)));
        }

        return Trial.UsesRevisedValues ? [.. sentences, new Message("record-revised-values")] : sentences;
    }

    private static bool IsEnough(IReadOnlyList<TaskScore> scores) =>
        scores.Count >= LeastForecasts && scores.DistinctBy(score => score.Task.ReferenceDate).Count() >= LeastDates;

    private static IEnumerable<Message> Calibration(IReadOnlyList<TaskScore> scores, bool isEnough)
    {
        var wide = ScorePair.ShareInside(scores, 0.95);
        (string, object?)[] shares = [("wide", wide), ("narrow", ScorePair.ShareInside(scores, 0.5))];
        yield return isEnough && wide < LeastCoverage
            ? new Message("record-too-narrow", shares)
            : new Message("record-coverage", shares);

        var tooLow = scores.Average(score => score.Outcome.Value > score.Quantiles?.At(0.5) ? 1 : 0);
        var tooHigh = scores.Average(score => score.Outcome.Value < score.Quantiles?.At(0.5) ? 1 : 0);
        if (scores.Count >= LeastForecasts && Math.Max(tooLow, tooHigh) >= OneSidedShare)
        {
            yield return tooLow > tooHigh
                ? new Message("record-too-low", ("share", tooLow))
                : new Message("record-too-high", ("share", tooHigh));
        }
    }

    private IEnumerable<Message> AgainstFlatLine(List<ScorePair> pairs, List<DateOnly> dates)
    {
        var ratio = ScorePair.RelativeError(pairs);
        (string, object?)[] trial = [("dates", dates.Count), ("since", Target.Quantity.Period.Full(dates[0]))];
        yield return ratio switch
        {
            > 1 + LeastGain => new Message("record-lost", [.. trial, ("share", ratio - 1)]),
            < 1 - LeastGain => new Message("record-won", [.. trial, ("share", 1 - ratio)]),
            > 1 => new Message("record-slightly-worse", trial),
            _ => new Message("record-hardly-better", trial),
        };

        var series = pairs.GroupBy(pair => pair.Model.Task.Location).ToList();
        if (series.Count > 1)
        {
            var wins = series.Count(own => ScorePair.RelativeError(own) < 1);
            yield return new Message("record-wins", ("wins", wins), ("count", series.Count));
        }
    }

    private IEnumerable<Message> AgainstUsual()
    {
        var all = ByStep();
        var steps = all.Where(step => step.Dates >= LeastDates && !double.IsNaN(step.Usual)).ToList();
        if (steps.Count == 0 && all.Count > MostStepsWithoutUsual)
        {
            yield return new Message("record-no-usual");
        }
        else if (steps.Count > 0)
        {
            var period = Target.Quantity.Period;
            yield return StepErrors.FirstNoBetterThanUsual(steps, LeastGain) switch
            {
                null => new Message("record-beat-usual", ("ahead", period.Count(steps[^1].Step))),
                1 => new Message("record-never-beat-usual"),
                { } step => new Message("record-usual-from", ("ahead", period.Count(step))),
            };
        }
    }

    private IEnumerable<Message> Nowcasts()
    {
        var nowcasts = Model.Where(score => score.Task.Horizon < FirstHorizon).ToList();
        if (Trial is { UsesRevisedValues: false } && nowcasts.Count >= LeastForecasts)
        {
            var share = ScorePair.ShareInside(nowcasts, 0.95);
            yield return new Message("record-nowcasts", ("period", Target.Quantity.Period), ("share", share));
        }
    }
}

/// <summary>How a model was replayed from earlier dates.</summary>
/// <param name="Model">Its name in the configuration.</param>
/// <param name="FlatLine">The scores of the flat baseline, replayed from the same dates.</param>
internal sealed record Trial(string Model, IReadOnlyList<TaskScore> FlatLine)
{
    /// <summary>Whether it was fitted on the first of those dates only, and used that fit on the later ones.</summary>
    public bool IsFittedOnce { get; init; }

    /// <summary>Whether it saw today's values, since the table does not say what was known then.</summary>
    public bool UsesRevisedValues { get; init; }
}
