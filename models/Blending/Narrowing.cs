using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Blending;

/// <summary>
/// The mean of several members errs less than each of them, but its intervals are as wide as theirs. This draws the
/// lower quantiles towards the median, on the log scale. The upper ones are needed in a season larger than any before.
/// </summary>
internal sealed record Narrowing
{
    [Description(
        "The share by which quantiles below the median move towards it, when all members have their full weight."
    )]
    [Range(0.0, 0.9)]
    public double Below { get; init; }

    [Description("A further share for a nation or another grand total, in which local errors cancel.")]
    [Range(0.0, 0.9)]
    public double Totals { get; init; }

    /// <param name="prediction">The blended quantiles.</param>
    /// <param name="strength">The share of the members' full weights that they have, from 0 to 1.</param>
    /// <param name="isTotal">Whether the series is the sum of the others.</param>
    public Prediction Apply(Prediction prediction, double strength, bool isTotal)
    {
        var totalPower = isTotal ? 1 - (strength * Totals) : 1;
        var power = totalPower * (1 - (strength * Below));
        if (power == 1 || prediction is not QuantilePrediction quantiles || !(quantiles.At(0.5) > 0))
        {
            return prediction;
        }

        var median = quantiles.At(0.5);
        var narrowed = quantiles.Values.Select(value =>
            value < median ? median * Math.Pow(Math.Max(0, value) / median, power) : value
        );
        return quantiles.WithValues([.. narrowed]);
    }
}
