using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

[OptionType("holiday_effect")]
[Description(
    "For linear models, how far a triangular spike around a holiday will rise by the week being forecast, "
        + "and how far it just rose."
)]
internal sealed record HolidayEffect : IFeature
{
    [Description("The holiday's name, for the columns' headings.")]
    public required string Name { get; init; }

    [Inline]
    public required Holiday Holiday { get; init; }

    [Description("The spike's height in the holiday's week. It falls by 1 with each week before or after.")]
    [Range(1, 20)]
    public int Height { get; init; } = 3;

    /// <summary>The spike in the week of <paramref name="date"/>.</summary>
    public static double SpikeOn(DateOnly date, Holiday holiday, int height, EpiCalendar calendar) =>
        Math.Max(0, height - Math.Abs(holiday.WeeksFrom(date, calendar)));

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs)
    {
        double Spike(StandardisedSeries series, int index) =>
            SpikeOn(series.Values.DateAt(index), Holiday, Height, inputs.Calendar);

        // The last rise lets a model tell the holiday from growth.
        return
        [
            new($"{Name}_rise_ahead", series => (index, step) => Spike(series, index + step) - Spike(series, index))
            {
                DependsOnStep = true,
            },
            new($"{Name}_last_rise", series => (index, _) => Spike(series, index) - Spike(series, index - 1)),
        ];
    }
}
