namespace Flusion.Models.Doubts;

/// <summary>What is believed of a place's true level after a step: the state of a Kalman filter.</summary>
/// <param name="Log">The logarithm of the level, with the noise's offset.</param>
/// <param name="Variance">The variance of that logarithm.</param>
/// <param name="Trend">How much faster than expected the logarithm has been growing.</param>
/// <param name="Volatility">The variance that recent large changes add to the next one.</param>
internal readonly record struct TrueLevel(double Log, double Variance, double Trend, double Volatility)
{
    private const double TrendKept = 0.6;
    private const double TrendLearnt = 0.25;
    private const double VolatilityKept = 0.4;
    private const double VolatilityLearnt = 0.15;

    /// <summary>The belief one step later, before that step's report.</summary>
    public TrueLevel Advance(double expectedChange, double changeVariance, SamplingNoise noise)
    {
        var level = noise.FromLog(Log) * Math.Exp(expectedChange + Trend);
        return new TrueLevel(
            noise.Log(level),
            Variance + changeVariance + Volatility,
            TrendKept * Trend,
            VolatilityKept * Volatility
        );
    }

    /// <summary>The belief after a noisy measurement of the logarithm.</summary>
    public TrueLevel Observe(double log, double variance)
    {
        var gain = Variance / (Variance + variance);
        return this with { Log = Log + (gain * (log - Log)), Variance = (1 - gain) * Variance };
    }

    /// <summary>Learns the trend and the volatility from how far the level moved beyond its prediction.</summary>
    public TrueLevel LearnFrom(TrueLevel predicted)
    {
        const double LargestTrendStep = 1;
        var surprise = Log - predicted.Log;
        return this with
        {
            Trend = Trend + (TrendLearnt * Math.Clamp(surprise, -LargestTrendStep, LargestTrendStep)),
            Volatility = Volatility + (VolatilityLearnt * Math.Max(0, (surprise * surprise) - predicted.Variance)),
        };
    }

    /// <summary>One belief with the mean and variance of a mixture of two.</summary>
    public TrueLevel Blend(TrueLevel other, double otherShare)
    {
        var between = otherShare * (1 - otherShare) * Math.Pow(other.Log - Log, 2);
        return new TrueLevel(
            double.Lerp(Log, other.Log, otherShare),
            double.Lerp(Variance, other.Variance, otherShare) + between,
            double.Lerp(Trend, other.Trend, otherShare),
            double.Lerp(Volatility, other.Volatility, otherShare)
        );
    }
}
