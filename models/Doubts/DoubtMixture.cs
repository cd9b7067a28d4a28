namespace Flusion.Models.Doubts;

/// <summary>
/// Widens the forecast of a place whose newest value is doubtful, to a mixture of the forecast if the report is wrong
/// and the forecast if it is right. The median stays, and no quantile moves towards it. The model is fitted once, so a
/// forecast is taken to be in proportion to its starting value.
/// </summary>
internal static class DoubtMixture
{
    private const int Bisections = 40;

    /// <param name="fitted">The model's quantiles, from the value that was used.</param>
    /// <param name="value">The doubtful value.</param>
    public static double[] Of(QuantilePrediction fitted, DoubtfulValue value)
    {
        var used = value.Used ?? value.Likely;
        var ifWrong = new QuantileFunction(Moved(fitted, used, value.Likely, value.LogVariance, value.Offset));
        var ifRight = new QuantileFunction(Moved(fitted, used, value.Reported, 0, value.Offset));
        var widened = new List<double>();
        foreach (var (level, own) in fitted.Levels.Zip(fitted.Values))
        {
            var mixed = QuantileOf(ifWrong, ifRight, value.Probability, level.Value);
            widened.Add(
                level.Value switch
                {
                    < 0.5 => Math.Min(own, mixed),
                    > 0.5 => Math.Max(own, mixed),
                    _ => own,
                }
            );
        }

        return [.. widened.Order()];
    }

    /// <summary>The quantiles from another starting value, whose uncertainty adds to theirs in squares.</summary>
    private static QuantilePrediction Moved(
        QuantilePrediction fitted,
        double from,
        double to,
        double logVariance,
        double offset
    )
    {
        var median = Math.Max(0, new QuantileFunction(fitted).At(0.5));
        var ratio = (to + offset) / (from + offset);
        var moved = new List<double>();
        foreach (var (level, quantile) in fitted.Levels.Zip(fitted.Values))
        {
            var score = NormalScore.Of(level);
            var own = Math.Log((Math.Max(0, quantile) + offset) / (median + offset));
            var distance = Math.Sign(level.Value - 0.5) * Math.Sqrt((own * own) + (score * score * logVariance));
            moved.Add(Math.Max(0, ((median + offset) * ratio * Math.Exp(distance)) - offset));
        }

        moved.Sort();
        return new QuantilePrediction(fitted.Levels, [.. moved]);
    }

    /// <summary>A mixture's quantile lies between those of its two parts.</summary>
    private static double QuantileOf(QuantileFunction first, QuantileFunction second, double firstShare, double level)
    {
        var low = Math.Min(first.At(level), second.At(level));
        var high = Math.Max(first.At(level), second.At(level));
        for (var i = 0; i < Bisections; i++)
        {
            var middle = (low + high) / 2;
            if (double.Lerp(second.Cdf(middle), first.Cdf(middle), firstShare) < level)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return high;
    }
}
