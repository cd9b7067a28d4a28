using Flusion.Hubs;
using Flusion.Hubs.Rules;

namespace Flusion.Pipeline.Discovery;

/// <summary>What a hub's rules say about its weekly targets, its places and the days of its rounds.</summary>
internal sealed class HubDescription
{
    public HubDescription(HubConfiguration rules)
    {
        Rules = rules;
        RoundDates = [.. DatesIn(rules.RoundIds).Order()];
        var tasks = rules.Rounds.SelectMany(round => round.ModelTasks).ToList();
        Names = new TaskIdNames(rules, rules.Rounds[^1]);
        Targets = WeeklyTargetsOf(tasks);
        TargetDates = [.. DatesIn(tasks.SelectMany(task => task[Names.TargetDate].All)).Distinct().Order()];
    }

    public HubConfiguration Rules { get; }

    /// <summary>In the order of the rules.</summary>
    public IReadOnlyList<DescribedTarget> Targets { get; }

    /// <summary>The dates that name rounds, in order.</summary>
    public IReadOnlyList<DateOnly> RoundDates { get; }

    /// <summary>The columns of its newest rounds.</summary>
    public TaskIdNames Names { get; }

    public IReadOnlyList<DateOnly> TargetDates { get; }

    /// <summary>Null if no round is named by a date.</summary>
    public DayOfWeek? DayOfRounds => RoundDates.Count == 0 ? null : RoundDates[^1].DayOfWeek;

    /// <summary>Without dates of targets, horizons count whole weeks from the round's date.</summary>
    public DayOfWeek? LastDayOfWeek => TargetDates.Count == 0 ? DayOfRounds : TargetDates[^1].DayOfWeek;

    /// <summary>Whether most places are given by the codes of US states, or the hub lists no places.</summary>
    public bool IsAboutUnitedStates
    {
        get
        {
            var places = Targets.SelectMany(target => target.Places).Distinct().ToList();
            var known = places.Count(place => UnitedStates.Geography.Find(place)?.Code.Value == place);
            return 2 * known >= places.Count;
        }
    }

    private static IEnumerable<DateOnly> DatesIn(IEnumerable<string> cells)
    {
        foreach (var cell in cells)
        {
            if (PlainText.TryDate(cell, out var date))
            {
                yield return date;
            }
        }
    }

    private List<DescribedTarget> WeeklyTargetsOf(List<ModelTask> tasks)
    {
        var found = new List<(string Name, TargetMetadata Metadata, ModelTask Task)>();
        foreach (
            var task in tasks.Where(task =>
                (task.Output(OutputType.Quantile) ?? task.Output(OutputType.Sample)) is not null
            )
        )
        {
            foreach (
                var target in task.Targets.Where(target => target is { IsStepAhead: true, TimeUnit: null or "week" })
            )
            {
                var name = target.Keys.Count == 1 ? target.Keys.Values.Single() : target.Id;
                found.Add((name, target, task));
            }
        }

        return
        [
            .. found
                .GroupBy(entry => entry.Name)
                .Select(same => new DescribedTarget(
                    same.Key,
                    same.Last().Metadata,
                    [.. same.Select(entry => entry.Task)],
                    Names
                )),
        ];
    }
}
