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

    /// <summary>Learns the scale and the centre of one series, which has at least one value.</summary>
    public Standardisation Fit(TimeSeries series, EpiCalendar calendar, double rateFactor, SignalRecipe recipe)
    {
        var unscaled = new Standardisation(rateFactor, recipe.Offset, recipe.Scale, Power);
        var observed = series.Observed().ToList();
        var inSeason = observed.FindAll(week => SeasonWeeks.Contains(week.Date, calendar));
        var roots = (inSeason.Count > 0 ? inSeason : observed).ConvertAll(week => unscaled.Apply(week.Value));
        var divisor = SampleQuantile.Of(roots, ScaleQuantile) + Standardisation.Guard;
        return unscaled with { Divisor = divisor, Centre = roots.Average() / divisor };
    }
}
