using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

[OptionType("weeks_from_holiday")]
[Description("Weeks from a holiday's week to the current week, or to the week being forecast.")]
internal sealed record WeeksFromHoliday : IFeature
{
    [Description("The holiday's name, for the column's heading.")]
    public required string Name { get; init; }

    [Inline]
    public required Holiday Holiday { get; init; }

    [Description("Count to the week being forecast, and not to the current week.")]
    public bool AtTarget { get; init; }

    [Description(
        "Count from the day itself to the week's end, in fractions of a week, "
            + "since its place in the week shifts its effect."
    )]
    public bool ByDay { get; init; }

    [Description("Weeks further away than this all look alike.")]
    [Range(1, 53)]
    public int Within { get; init; } = 53;

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        [
            new(AtTarget ? $"target_weeks_from_{Name}" : $"weeks_from_{Name}", series =>
                (index, step) => WeeksTo(series.Values.DateAt(AtTarget ? index + step : index), inputs.Calendar)
            )
            {
                DependsOnStep = AtTarget,
            },
        ];

    private double WeeksTo(DateOnly date, EpiCalendar calendar) =>
        Math.Clamp(
            ByDay
                ? (date.DayNumber - Holiday.DateIn(calendar.SeasonOf(date), calendar).DayNumber) / 7.0
                : Holiday.WeeksFrom(date, calendar),
            -Within,
            Within
        );
}
