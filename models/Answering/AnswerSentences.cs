namespace Flusion.Models.Answering;

/// <summary>Puts the answers for one series into sentences.</summary>
internal sealed class AnswerSentences(Location place, Quantity quantity)
{
    /// <summary>Draws cannot show that something is certain or impossible, so no sentence says 0% or 100%.</summary>
    private const double LeastChanceStated = 0.01;

    private const double Likely = 0.5;

    public List<Message> Of(SeriesAnswers answers)
    {
        var sentences = WorthStating(answers.Thresholds).Select(Passing).ToList();
        if (answers.Peak is { } peak)
        {
            sentences.Add(Peak(peak));
        }

        sentences.Add(Total(answers.Total));
        return sentences;
    }

    /// <summary>Of the Moving Epidemic Method's levels: the epidemic's start, and the highest that is likely.</summary>
    private static IEnumerable<ThresholdChances> WorthStating(IReadOnlyList<ThresholdChances> all)
    {
        var intensity = all.LastOrDefault(each =>
            each.Threshold.Kind >= ThresholdKind.MemMedium && each.Overall >= Likely
        );
        return all.Where(each => each.Threshold.Kind <= ThresholdKind.MemEpidemic || each == intensity);
    }

    private static Message Chance(double chance)
    {
        var percent = (int)Math.Round(100 * chance);
        return chance switch
        {
            < LeastChanceStated => new Message("chance-under", ("chance", LeastChanceStated)),
            > 1 - LeastChanceStated => new Message("chance-over", ("chance", 1 - LeastChanceStated)),
            _ => new Message("chance-of", ("chance", percent / 100.0), ("percent", percent)),
        };
    }

    private Message When(DateOnly date) => new("answer-date", ("date", date), ("period", quantity.Period));

    private Message Passing(ThresholdChances chances)
    {
        var (threshold, last) = (chances.Threshold, chances.Steps[^1]);
        var isLearnt = threshold.Kind >= ThresholdKind.Usual;
        var limit = isLearnt ? quantity.About(last.Limit) : quantity.Exact(last.Limit);
        (string, object?)[] facts =
        [
            ("place", place),
            ("chance", Chance(chances.Overall)),
            ("date", When(last.Date)),
            ("limit", limit),
        ];
        return threshold.Kind switch
        {
            ThresholdKind.Number => new Message("passes-number", facts),
            ThresholdKind.Column => new Message("passes-column", [.. facts, ("column", threshold.Name)]),
            ThresholdKind.Usual => new Message("passes-usual", facts),
            ThresholdKind.MemEpidemic => new Message("passes-epidemic", facts),
            _ => new Message("passes-intensity", [.. facts, ("level", threshold.Label)]),
        };
    }

    private Message Peak(PeakAnswer peak)
    {
        if (peak.Estimate is not { } estimate)
        {
            return peak.Kind == PeakKind.StillRising
                ? new Message("peak-still-rising", ("place", place), ("date", When(peak.To)))
                : new Message("peak-no-wave", ("place", place));
        }

        (string, object?)[] facts =
        [
            .. RangeOf(estimate.Height),
            ("kind", peak.Kind),
            ("date", When(estimate.Date)),
            ("earliest", When(estimate.Earliest)),
            ("latest", When(estimate.Latest)),
            ("chance", Chance(estimate.ChancePassed)),
            ("reported", quantity.Exact(estimate.Height.At(0.5))),
        ];
        return estimate.ChancePassed > Likely ? new Message("peak-passed", facts) : new Message("peak-ahead", facts);
    }

    private Message Total(PeriodTotal total)
    {
        TimeStep step = quantity.Period;
        var periods = quantity.Period.Count(step.Between(total.From, total.To) + 1);
        (string, object?)[] facts = [.. RangeOf(total.Quantiles), ("periods", periods), ("date", When(total.To))];
        return total.IsMean ? new Message("mean-ahead", facts) : new Message("sum-ahead", facts);
    }

    private (string, object?)[] RangeOf(QuantilePrediction quantiles) =>
        [
            ("place", place),
            ("median", quantity.About(quantiles.At(0.5))),
            ("lower", quantity.About(quantiles.At(0.025))),
            ("upper", quantity.About(quantiles.At(0.975))),
        ];
}
