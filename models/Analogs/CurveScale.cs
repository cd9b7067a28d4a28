namespace Flusion.Models.Analogs;

/// <summary>Puts a series on the scale that analogs share: the logarithm of its share of a typical peak.</summary>
/// <param name="TypicalPeak">In published units; above zero.</param>
/// <param name="Roughness">
/// The sampling variance of a share of 1. Like that of a count, it grows in step with the share.
/// </param>
internal readonly record struct CurveScale(double TypicalPeak, double Roughness)
{
    /// <summary>Added to each share, so that the noise of the quiet months does not pass for growth.</summary>
    public const double Offset = 0.03;

    /// <summary>The standard deviation, on the log scale, that even the largest place has.</summary>
    private const double LeastNoise = 0.05;

    private const double UsualRoughness = 0.01;
    private const double QuietShare = 0.05;

    /// <summary>
    /// The median square of a third difference of noise with variance 1: 20 times the median of a chi-square.
    /// </summary>
    private const double MedianSquaredDifference = 20 * 0.455;

    /// <summary>Estimates the roughness from third differences, in which little of a smooth epidemic is left.</summary>
    public static CurveScale Fit(TimeSeries series, double typicalPeak)
    {
        var scale = new CurveScale(typicalPeak, UsualRoughness);
        var logs = Array.ConvertAll(series.Values.ToArray(), scale.Apply);
        var estimates = new List<double>();
        for (var i = 3; i < logs.Length; i++)
        {
            var share = (series[i - 1] + series[i - 2]) / 2 / typicalPeak;
            var difference = (logs[i] - (3 * logs[i - 1]) + (3 * logs[i - 2]) - logs[i - 3]) * (share + Offset);
            if (share > QuietShare && !double.IsNaN(difference))
            {
                estimates.Add(difference * difference / share / MedianSquaredDifference);
            }
        }

        return estimates.Count == 0 ? scale : scale with { Roughness = SampleQuantile.Of(estimates, 0.5) };
    }

    public static double ShareOf(double logShare) => Math.Max(0, Math.Exp(logShare) - Offset);

    public double Apply(double published) => Math.Log((Math.Max(0, published) / TypicalPeak) + Offset);

    public double Invert(double logShare) => ShareOf(logShare) * TypicalPeak;

    /// <summary>The variance of an observation's logarithm around the true curve.</summary>
    public double NoiseVariance(double share) =>
        (LeastNoise * LeastNoise) + (Roughness * (share + Roughness) / ((share + Offset) * (share + Offset)));
}
