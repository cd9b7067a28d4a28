using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Pipeline.Discovery;

/// <summary>A weekly target of which a hub takes quantiles, in any of its rounds.</summary>
/// <param name="Name">What marks its rows.</param>
/// <param name="Metadata">What the hub says about it.</param>
/// <param name="Tasks">The model tasks that have it.</param>
internal sealed record DescribedTarget(string Name, TargetMetadata Metadata, IReadOnlyList<ModelTask> Tasks)
{
    private static readonly string[] WordsForCounts =
    [
        "count",
        "number",
        "admission",
        "case",
        "death",
        "visit",
        "people",
        "patient",
    ];
    private static readonly string[] WordsForRates = ["per ", "/", "rate", "percent", "pct", "%", "incidence"];
    private static readonly string[] WordsForShares = ["proportion", "fraction", "share"];

    /// <summary>Empty if the hub has no column of horizons.</summary>
    public IReadOnlyList<int> Horizons => [.. ValuesOf("horizon").Select(Whole).OfType<int>().Order()];

    public IReadOnlyList<string> Places => ValuesOf("location");

    public int Levels => Tasks[^1].Output(OutputType.Quantile)!.Ids.All.Count;

    public bool NeedsSamples => Tasks.Any(task => task.Output(OutputType.Sample)?.IsRequired == true);

    /// <summary>Hubs state their units in free text.</summary>
    public SignalUnit Unit
    {
        get
        {
            if (UnitMentions(WordsForShares) && !UnitMentions(["percent", "%"]))
            {
                return SignalUnit.Proportion;
            }

            return UnitMentions(WordsForCounts) && !UnitMentions(WordsForRates) ? SignalUnit.Count : SignalUnit.Rate;
        }
    }

    public IReadOnlyList<string> ValuesOf(string taskId) => [.. Tasks.SelectMany(task => task[taskId].All).Distinct()];

    private static int? Whole(string text) => ColumnTypes.TryNumber(text, out var number) ? (int)number : null;

    private bool UnitMentions(string[] words) =>
        words.Any(word => Metadata.Units?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);
}

/// <summary>What a hub's rules say about its weekly targets, its places and the days of its rounds.</summary>
internal sealed class HubDescription
{
    public HubDescription(HubConfiguration rules)
    {
        Rules = rules;
        RoundDates = [.. DatesIn(rules.RoundIds).Order()];
        var tasks = rules.Rounds.SelectMany(round => round.ModelTasks).ToList();
        Targets = WeeklyTargetsOf(tasks);
        TargetDateColumn = ColumnNames.TargetDate.FirstOrDefault(IsDateOfTarget)
            ?? tasks.SelectMany(task => task.TaskIds.Keys).FirstOrDefault(IsDateOfTarget);
        TargetDates = [.. DatesIn(tasks.SelectMany(task => task[TargetDateColumn ?? ""].All)).Distinct().Order()];
    }

    public HubConfiguration Rules { get; }

    /// <summary>In the order of the rules.</summary>
    public IReadOnlyList<DescribedTarget> Targets { get; }

    /// <summary>The dates that name rounds, in order.</summary>
    public IReadOnlyList<DateOnly> RoundDates { get; }

    /// <summary>The task id that holds the last day of the week being forecast, if there is one.</summary>
    public string? TargetDateColumn { get; }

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

    private static List<DescribedTarget> WeeklyTargetsOf(List<ModelTask> tasks)
    {
        var found = new List<(string Name, TargetMetadata Metadata, ModelTask Task)>();
        foreach (var task in tasks.Where(task => task.Output(OutputType.Quantile) is not null))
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
                    [.. same.Select(entry => entry.Task)]
                )),
        ];
    }

    private bool IsDateOfTarget(string column) =>
        Rules.TypeOf(column) == ColumnType.Date && Rules.Rounds.All(round => round.RoundIdColumn != column);
}
