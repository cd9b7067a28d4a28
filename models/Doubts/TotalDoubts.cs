namespace Flusion.Models.Doubts;

/// <summary>Judges a total by its parts: it is as doubtful as they are, and wrong if it contradicts them.</summary>
internal sealed class TotalDoubts
{
    /// <summary>A smaller share of the total is not worth a correction.</summary>
    private const double LeastShare = 0.02;

    /// <summary>A total that is off the sum of its parts by more than this share contradicts them.</summary>
    private const double Contradiction = 0.2;

    /// <summary>
    /// A total is compared with its parts if its own series gives at least this probability of an error.
    /// </summary>
    private const double LeastOwnDoubt = 0.03;

    private const int RecentSteps = 3;

    private readonly Total total;
    private readonly PlaceReports place;
    private readonly Signal signal;
    private readonly ILookup<DateOnly, ReplacedPart> replaced;

    /// <param name="total">The total and its parts.</param>
    /// <param name="place">Its reports.</param>
    /// <param name="signal">The reports of all places.</param>
    /// <param name="doubts">The cases of its parts, and maybe others.</param>
    public TotalDoubts(Total total, PlaceReports place, Signal signal, IEnumerable<DoubtCase> doubts)
    {
        this.total = total;
        this.place = place;
        this.signal = signal;
        replaced = doubts
            .Where(doubt => total.Weights.ContainsKey(doubt.Place))
            .SelectMany(doubt => doubt.Values, (doubt, value) => new ReplacedPart(total.Weights[doubt.Place], value))
            .Where(part => part.Value.IsReplaced)
            .ToLookup(part => part.Value.Date);
    }

    /// <summary>Revises the verdicts that the total's own series gave.</summary>
    public void Judge(Verdict[] verdicts)
    {
        for (var i = 0; i < place.Count; i++)
        {
            var isInQuestion = IsRecent(i) || verdicts[i].Probability >= LeastOwnDoubt || replaced.Contains(DateAt(i));
            if (isInQuestion && !double.IsNaN(place.Values[i]))
            {
                verdicts[i] = Judge(i, verdicts[i]);
            }
        }
    }

    private Verdict Judge(int index, Verdict own)
    {
        var reported = place.Series[index];
        var ofParts = total.OfParts(signal, DateAt(index));
        var correction = replaced[DateAt(index)].Sum(part => part.Correction) + MissingParts(index);
        var mended = ofParts + correction;

        var hasErrorsOfParts = Agree(reported, ofParts) && Math.Abs(reported - ofParts) < Math.Abs(reported - mended);
        if (hasErrorsOfParts && Math.Abs(correction) >= LeastShare * mended)
        {
            return Inherited(index, Math.Max(0, reported + correction));
        }

        if (Agree(reported, mended))
        {
            return default;
        }

        if (own.Probability < LeastOwnDoubt || !AddedUpBefore(index))
        {
            return own;
        }

        var level = mended / place.UsualShares[index];
        return new Verdict(Verdict.NearlyCertain, own.Kind, level, LogVariance: 0) { IsFromOtherPlaces = true };
    }

    /// <summary>The total is as doubtful as the part that changes it most.</summary>
    private Verdict Inherited(int index, double mended)
    {
        var level = mended / place.UsualShares[index];
        var verdict = new Verdict(Verdict.NearlyCertain, DoubtKind.Total, level, 0) { IsFromOtherPlaces = true };
        if (replaced[DateAt(index)].MaxBy(part => Math.Abs(part.Correction)) is not { } largest)
        {
            return verdict;
        }

        var share = mended > 0 ? largest.Weight * largest.Value.Likely / mended : 0;
        return verdict with
        {
            Probability = largest.Value.Probability,
            LogVariance = share * share * largest.Value.LogVariance,
        };
    }

    /// <summary>What the parts that lack one of the newest values had shortly before.</summary>
    private double MissingParts(int index)
    {
        if (!IsRecent(index))
        {
            return 0;
        }

        var sum = 0.0;
        foreach (var (part, weight) in total.Weights)
        {
            var series = signal.Series[part];
            var stepsBehind = series.IndexOf(DateAt(index)) - series.LastObservedIndex;
            if (stepsBehind is > 0 and <= RecentSteps)
            {
                sum += weight * series[series.LastObservedIndex];
            }
        }

        return sum;
    }

    private bool AddedUpBefore(int index) =>
        Enumerable
            .Range(index - RecentSteps - 1, RecentSteps + 1)
            .Any(earlier => Agree(place.Series[earlier], total.OfParts(signal, DateAt(earlier))));

    private static bool Agree(double reported, double ofParts) =>
        Math.Abs(reported - ofParts) <= Contradiction * ofParts;

    private bool IsRecent(int index) => index >= place.Count - RecentSteps;

    private DateOnly DateAt(int index) => place.Series.DateAt(index);

    private sealed record ReplacedPart(double Weight, DoubtfulValue Value)
    {
        public double Correction => Weight * (Value.Likely - Value.Reported);
    }
}
