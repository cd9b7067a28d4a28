using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

/// <summary>
/// Puts the series of all signals and places on one scale, so that a model can learn from them together.
/// </summary>
internal sealed record PowerTransform
{
    [Description("The power that steadies the variance: 0.25 for the fourth root, 1 for none.")]
    [Range(0.01, 2)]
    public double Power { get; init; } = 0.25;

    [Description("Each series is divided by this quantile of its transformed values, then centred.")]
    [Range(0.01, 1)]
    public double ScaleQuantile { get; init; } = 0.95;

    [Description("The weeks of each season from which that quantile and the mean are taken.")]
    public SeasonWeeks SeasonWeeks { get; init; } = new() { From = 10, To = 45 };

    [Description(
        "Add this share of each series' high level to its values, in place of the signal's offset and scale. "
            + "The unit and the population then do not matter."
    )]
    [Range(0.0, 10)]
    public double? RelativeOffset { get; init; }

    /// <summary>Learns the scale and the centre of one series, which has at least one value.</summary>
    public Standardisation Fit(TimeSeries series, EpiCalendar calendar, double rateFactor, SignalRecipe recipe)
    {
        var observed = series.Observed().ToList();
        var inSeason = observed.FindAll(week => SeasonWeeks.Contains(week.Date, calendar));
        var values = (inSeason.Count > 0 ? inSeason : observed).ConvertAll(week => week.Value);
        var unscaled = RelativeOffset is { } share
            ? Relative(values, share)
            : new Standardisation(rateFactor, recipe.Offset, recipe.Scale, Power);
        var roots = values.ConvertAll(unscaled.Apply);
        var divisor = SampleQuantile.Of(roots, ScaleQuantile) + Standardisation.Guard;
        return unscaled with { Divisor = divisor, Centre = roots.Average() / divisor };
    }

    private Standardisation Relative(List<double> values, double share)
    {
        // The scale makes the guard of the standardisation negligible.
        const double Scale = 100;
        var positive = values.FindAll(value => value > 0);
        if (positive.Count == 0)
        {
            return new Standardisation(RateFactor: 1, share, Scale, Power);
        }

        // In a series that reaches zero, the smallest positive value stands for one case.
        var oneCase = positive.Count < values.Count ? positive.Min() : 0;
        var high = Math.Max(SampleQuantile.Of(values, ScaleQuantile), positive.Average());
        return new Standardisation(RateFactor: 1 / high, share + (oneCase / (2 * high)), Scale, Power);
    }
}
