using Flusion.Hubs;
using Flusion.Hubs.Rules;

namespace Flusion.Pipeline.Discovery;

/// <summary>A weekly target of which a hub takes quantiles or samples, in any of its rounds.</summary>
/// <param name="Name">What marks its rows.</param>
/// <param name="Metadata">What the hub says about it.</param>
/// <param name="Tasks">The model tasks that have it.</param>
/// <param name="Names">The hub's columns.</param>
internal sealed record DescribedTarget(
    string Name,
    TargetMetadata Metadata,
    IReadOnlyList<ModelTask> Tasks,
    TaskIdNames Names
)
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
    public IReadOnlyList<int> Horizons => [.. ValuesOf(Names.Horizon).Select(Whole).OfType<int>().Order()];

    public IReadOnlyList<string> Places => ValuesOf(Names.Place);

    public int Levels => Tasks[^1].Output(OutputType.Quantile)?.Ids.All.Count ?? 0;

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
