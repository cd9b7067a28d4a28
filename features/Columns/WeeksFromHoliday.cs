using System.ComponentModel;

namespace Flusion.Features;

/// <summary>Weeks from a holiday's week to the current week, or to the week being forecast.</summary>
[OptionType("weeks_from_holiday")]
internal sealed record WeeksFromHoliday : IFeature
{
    [Description("The holiday's name, for the column's heading.")]
    public required string Name { get; init; }

    [Inline]
    public required Holiday Holiday { get; init; }

    [Description("Count to the week being forecast, and not to the current week.")]
    public bool AtTarget { get; init; }

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
    [
        new(
            AtTarget ? $"target_weeks_from_{Name}" : $"weeks_from_{Name}",
            series => (index, step) => Holiday.WeeksFrom(series.Values.DateAt(AtTarget ? index + step : index), inputs.Snapshot.Calendar))
        {
            DependsOnStep = AtTarget,
        },
    ];
}
