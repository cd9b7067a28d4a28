using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Blending;

/// <summary>What a member that learns from the snapshot needs of it.</summary>
internal sealed record MemberNeeds
{
    // Weight grows a little more slowly than the data, which say much the same twice.
    private const double ValuesPower = 0.75;

    [Description(
        "The years of weekly history, in the signal or those related to it, that give the member its full "
            + "weight. With a third of them it has none."
    )]
    [Range(0.0, 100)]
    public double Years { get; init; }

    [Description("The same for the years of a place's own series, which decide the member's weight for that place.")]
    [Range(0.0, 100)]
    public double OwnYears { get; init; }

    [Description(
        "The values, in all those series together, that give it its full weight. With fewer it has less, "
            + "nearly in proportion."
    )]
    [Range(0, 100_000_000)]
    public int Values { get; init; }

    [Description("With fewer values than this it is not fitted.")]
    [Range(0, 100_000_000)]
    public int LeastValues { get; init; }

    /// <summary>The share of its weight that the member gets for a place.</summary>
    public double Trust(Evidence evidence, LocationCode place)
    {
        if (evidence.Values < LeastValues)
        {
            return 0;
        }

        var byValues = evidence.Values >= Values ? 1 : Math.Pow((double)evidence.Values / Values, ValuesPower);
        return byValues * Ramp(evidence.Years, Years) * Ramp(evidence.OwnYears.GetValueOrDefault(place), OwnYears);
    }

    /// <summary>A straight line from 0 at a third of what is needed to 1 at all of it.</summary>
    private static double Ramp(double years, double needed) =>
        years >= needed ? 1 : Math.Max(0, ((3 * years / needed) - 1) / 2);
}
