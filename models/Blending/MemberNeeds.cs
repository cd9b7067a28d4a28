using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Blending;

/// <summary>What a member that learns from the snapshot needs of it.</summary>
internal sealed record MemberNeeds
{
    // Values of neighbouring weeks and places are correlated, so twice as many teach less than twice as much.
    private const double ValuesPower = 0.75;

    // Hubs ask for four steps.
    private const int StepsAtFullWeight = 4;

    [Description(
        "The years of history, in the signal or those related to it, that give the member its full weight. "
            + "Its weight rises in a straight line from 0, at a third of those years."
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

    [Description("The periods from which it can learn. A history in any other counts as none.")]
    public IReadOnlyList<Period> Periods { get; init; } = [Period.Week];

    [Description(
        "The furthest step ahead that it forecasts. After the fourth step its weight fades in a straight line."
    )]
    [Range(1, 400)]
    public int? Steps { get; init; }

    /// <summary>The share of its weight that the member gets at a step ahead.</summary>
    public double TrustAt(int step)
    {
        if (Steps is not { } last)
        {
            return 1;
        }

        var fadingSteps = Math.Max(0, last - StepsAtFullWeight);
        return Math.Clamp((last + 1.0 - step) / (fadingSteps + 1), 0, 1);
    }

    /// <summary>The share of its weight that the member gets for a place.</summary>
    public double Trust(HistoryLength history, LocationCode place)
    {
        history = Periods.Contains(history.Period) ? history : HistoryLength.None;
        if (history.Values < LeastValues)
        {
            return 0;
        }

        var byValues = history.Values >= Values ? 1 : Math.Pow((double)history.Values / Values, ValuesPower);
        return byValues * Ramp(history.Years, Years) * Ramp(history.OwnYears.GetValueOrDefault(place), OwnYears);
    }

    /// <summary>A straight line from 0 at a third of what is needed to 1 at all of it.</summary>
    private static double Ramp(double years, double needed) =>
        years >= needed ? 1 : Math.Max(0, ((3 * years / needed) - 1) / 2);
}
