using System.ComponentModel;

namespace Flusion.Core;

/// <summary>
/// Values that a signal or a model treats as missing. A value is ignored if it meets every condition given.
/// </summary>
internal sealed record IgnoredPeriod : ICheckedOptions
{
    [Description("The first day; open if left out.")]
    public DateOnly? From { get; init; }

    [Description("The last day; open if left out.")]
    public DateOnly? To { get; init; }

    [Description("Only these seasons, such as 2020/21.")]
    public IReadOnlyList<Season> Seasons { get; init; } = [];

    [Description("Only these places, by code, abbreviation or name.")]
    public IReadOnlyList<string> Places { get; init; } = [];

    [Description("Only in rounds with this reference date or a later one.")]
    public DateOnly? RoundsFrom { get; init; }

    /// <summary>The series with a gap wherever one of the periods applies.</summary>
    public static TimeSeries Blank(
        IEnumerable<IgnoredPeriod> periods,
        TimeSeries series,
        LocationCode place,
        Snapshot snapshot
    )
    {
        var applying = periods.Where(period => period.AppliesTo(place, snapshot)).ToList();
        return applying.Count == 0
            ? series
            : series.Map(
                (date, value) =>
                    applying.Exists(period => period.Contains(date, snapshot.Calendar)) ? double.NaN : value
            );
    }

    public IEnumerable<OptionProblem> Check()
    {
        if (From is { } from && To is { } to && to < from)
        {
            yield return new(
                nameof(To),
                $"the period ends on {to.Iso()}, before it starts on {from.Iso()}.",
                "Swap the two dates."
            );
        }

        if (From is null && To is null && Seasons.Count == 0 && Places.Count == 0)
        {
            yield return new(nameof(From), "this period would ignore everything.", "Give from, to, seasons or places.");
        }
    }

    private bool AppliesTo(LocationCode place, Snapshot snapshot) =>
        (RoundsFrom is null || snapshot.Round.HubDate >= RoundsFrom)
        && (
            Places.Count == 0
            || Places.Any(spelling => spelling == place.Value || snapshot.Geography.Find(spelling)?.Code == place)
        );

    private bool Contains(DateOnly day, EpiCalendar calendar) =>
        (From is null || day >= From)
        && (To is null || day <= To)
        && (Seasons.Count == 0 || Seasons.Contains(calendar.SeasonOf(day)));
}
