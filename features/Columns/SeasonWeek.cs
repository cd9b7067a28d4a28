using System.ComponentModel;

namespace Flusion.Features;

[OptionType("season_week")]
[Description("The position of the current week in its season.")]
internal sealed record SeasonWeek : IFeature
{
    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        [new("season_week", series => (index, _) => inputs.Calendar.SeasonWeekOf(series.Values.DateAt(index)))];
}
