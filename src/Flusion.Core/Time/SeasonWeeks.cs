using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Core;

/// <summary>The same stretch of every season, both ends included.</summary>
internal sealed record SeasonWeeks : ICheckedOptions
{
    [Description("The first week, counted from the start of the season.")]
    [Range(1, 53)]
    public int From { get; init; } = 1;

    [Description("The last week.")]
    [Range(1, 53)]
    public int To { get; init; } = 53;

    public bool Contains(DateOnly day, EpiCalendar calendar)
    {
        if (From == 1 && To == 53)
        {
            return true;
        }

        var week = calendar.SeasonWeekOf(day);
        return week >= From && week <= To;
    }

    public IEnumerable<OptionProblem> Check()
    {
        if (To < From)
        {
            yield return new(
                nameof(To),
                $"week {To} comes before week {From}.",
                "Weeks count from the start of the season, not of the year."
            );
        }
    }
}
