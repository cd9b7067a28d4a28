namespace Flusion.Features;

/// <summary>The position of the current week in its season.</summary>
[OptionType("season_week")]
internal sealed record SeasonWeek : IFeature
{
    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        [new("season_week", series => (index, _) => inputs.Snapshot.Calendar.SeasonWeekOf(series.Values.DateAt(index)))];
}
