namespace Flusion.Models.Doubts;

/// <summary>
/// The change of a place's logarithm that the other places and a related signal suggest for each step, and how far
/// true changes stray from it.
/// </summary>
internal sealed class ExpectedChanges
{
    /// <summary>A larger change may be an error, so it counts only this far in what is learnt.</summary>
    private const double LargestLearntChange = 0.7;

    /// <summary>A related signal may be wrong too, so it moves the expectation by no more than this.</summary>
    private const double LargestRelatedChange = 0.4;

    /// <summary>Places differ in how much of a common change they share, by this standard deviation.</summary>
    private const double SpreadOfCommonChange = 0.25;

    private const double LeastCorrelation = 0.25;
    private const int LeastSharedSteps = 12;

    /// <summary>The normal distribution's 75th percentile of absolute values.</summary>
    private const double UpperQuartileOfSize = 1.15;

    private const double LeastWeeklySpread = 0.13;
    private const double UsualWeeklySpread = 0.2;

    private readonly PlaceReports place;

    public ExpectedChanges(PlaceReports place, CommonChange common, IEnumerable<TimeSeries> relatedSignals)
    {
        this.place = place;
        Means = new double[place.Count];
        Variances = new double[place.Count];
        FollowOtherPlaces(common);
        FollowClosestOf(relatedSignals);

        var ownVariance = OwnVariance();
        OwnSpread = Math.Sqrt(ownVariance);
        for (var i = 0; i < place.Count; i++)
        {
            Variances[i] += ownVariance;
        }
    }

    /// <summary>The standard deviation of the part of a change that nothing else explains.</summary>
    public double OwnSpread { get; }

    public double[] Means { get; }

    public double[] Variances { get; }

    /// <summary>How many standard deviations a change lies above its expectation.</summary>
    public double Deviations(int index, double from, double to)
    {
        var noise = place.Noise;
        var variance = Variances[index] + noise.LogVariance(from) + noise.LogVariance(to);
        return (noise.Log(to) - noise.Log(from) - Means[index]) / Math.Sqrt(variance);
    }

    /// <summary>The place follows the others as far as it has done so; at first, fully.</summary>
    private void FollowOtherPlaces(CommonChange common)
    {
        var others = new double[place.Count];
        for (var i = 0; i < place.Count; i++)
        {
            others[i] = common.Without(place.Changes[i], place.Series.DateAt(i));
        }

        var weight = Regress(others, priorSlope: 1).Slope;
        for (var i = 0; i < place.Count; i++)
        {
            Means[i] = weight * others[i];
            Variances[i] = Math.Pow(SpreadOfCommonChange * others[i], 2);
        }
    }

    /// <summary>
    /// Uses the signal that has best explained the place's changes, of those that have its newest step.
    /// </summary>
    private void FollowClosestOf(IEnumerable<TimeSeries> relatedSignals)
    {
        double[]? closest = null;
        var best = (Slope: 0.0, Correlation: LeastCorrelation);
        foreach (var related in relatedSignals)
        {
            var unexpected = UnexpectedChangesOf(related);
            var fit = Regress(unexpected, priorSlope: 0);
            if (fit.Correlation > best.Correlation)
            {
                closest = unexpected;
                best = fit;
            }
        }

        for (var i = 0; closest is not null && i < place.Count; i++)
        {
            if (!double.IsNaN(closest[i]))
            {
                // A jump that both signals show is real, however large.
                var own = place.Changes[i] - Means[i];
                var shared = own * closest[i] > 0 ? Math.Min(Math.Abs(own), Math.Abs(closest[i])) : 0;
                Variances[i] += shared * shared / 2;
                Means[i] += best.Slope * Math.Clamp(closest[i], -LargestRelatedChange, LargestRelatedChange);
            }
        }
    }

    private double[] UnexpectedChangesOf(TimeSeries related)
    {
        var changes = new double[place.Count];
        var first = related.IndexOf(place.Series.Start);
        for (var i = 0; i < place.Count; i++)
        {
            var change = Math.Log(related[first + i] / related[first + i - 1]);
            changes[i] = double.IsFinite(change) ? change - Means[i] : double.NaN;
        }

        return changes;
    }

    /// <summary>
    /// Fits what is still unexplained of the place's changes to a predictor, with a slope from 0 to 1.
    /// </summary>
    private (double Slope, double Correlation) Regress(double[] predictor, double priorSlope)
    {
        const double PriorWeight = 0.3;
        double sumXY = 0;
        double sumXX = 0;
        double sumYY = 0;
        var steps = 0;
        for (var i = 0; i < place.Count; i++)
        {
            var x = Math.Clamp(predictor[i], -LargestLearntChange, LargestLearntChange);
            var y = Math.Clamp(place.Changes[i] - Means[i], -LargestLearntChange, LargestLearntChange);
            if (!double.IsNaN(x + y))
            {
                sumXY += x * y;
                sumXX += x * x;
                sumYY += y * y;
                steps++;
            }
        }

        var slope = (sumXY + (PriorWeight * priorSlope)) / (sumXX + PriorWeight);
        var correlation = steps >= LeastSharedSteps ? sumXY / Math.Sqrt(sumXX * sumYY) : 0;
        return (Math.Clamp(slope, 0, 1), correlation);
    }

    /// <summary>
    /// The variance of the place's own changes, less sampling noise. It is learnt at the higher levels, where that
    /// noise is least, and drawn towards a usual value while there are few of them.
    /// </summary>
    private double OwnVariance()
    {
        const int PriorSteps = 5;
        var weeks = place.Series.StepDays / 7.0;
        var usual = UsualWeeklySpread * UsualWeeklySpread * weeks;
        var middleLevel = SampleQuantile.Of(Array.FindAll(place.Values, value => value > 0), 0.5);
        var sizes = new List<double>();
        var noise = 0.0;
        for (var i = 1; i < place.Count; i++)
        {
            var level = (place.Values[i] + place.Values[i - 1]) / 2;
            if (level >= middleLevel && !double.IsNaN(place.Changes[i]))
            {
                sizes.Add(Math.Abs(place.Changes[i] - Means[i]));
                noise += 2 * place.Noise.LogVariance(level);
            }
        }

        if (sizes.Count < PriorSteps)
        {
            return usual;
        }

        var spread = SampleQuantile.Of(sizes, 0.75) / UpperQuartileOfSize;
        var learnt = Math.Max((spread * spread) - (noise / sizes.Count), LeastWeeklySpread * LeastWeeklySpread * weeks);
        return ((sizes.Count * learnt) + (PriorSteps * usual)) / (sizes.Count + PriorSteps);
    }
}
