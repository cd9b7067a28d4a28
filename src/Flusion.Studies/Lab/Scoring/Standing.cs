using Flusion.Evaluation;
using Flusion.Models.Research.Regimes;

namespace Flusion.Studies.Lab;

/// <summary>How one competitor did at one horizon, in one regime or in all. Ranks are normalised: 0 is best.</summary>
internal sealed record Standing(
    string Model,
    int Horizon,
    Regime? Regime,
    IReadOnlyList<LabEntry> Entries,
    double WisRank,
    double ErrorRank
)
{
    public double MeanWis => Entries.Average(entry => entry.Score.Wis);

    public double MeanError => Entries.Average(entry => entry.Score.AbsoluteError);

    public double Coverage95 => Entries.Average(entry => entry.Score.Covers(0.95) == true ? 1 : 0);

    public int FailedFits => Entries.Count(entry => entry.FitFailed);

    /// <summary>
    /// Ranks competitors on the scored tasks that they all have; the best first within each horizon and regime.
    /// </summary>
    public static List<Standing> Of(IReadOnlyList<string> competitors, IEnumerable<LabTask> tasks)
    {
        var shared = tasks.Where(task => task.IsScored && task.HasAll(competitors));
        var standings = new List<Standing>();
        foreach (var atHorizon in shared.GroupBy(task => task.Horizon).OrderBy(atHorizon => atHorizon.Key))
        {
            standings.AddRange(Rank(competitors, [.. atHorizon], regime: null));
            foreach (var regime in Regime.All)
            {
                standings.AddRange(Rank(competitors, [.. atHorizon.Where(task => task.Regime == regime)], regime));
            }
        }

        return standings;
    }

    private static List<Standing> Rank(IReadOnlyList<string> competitors, List<LabTask> tasks, Regime? regime)
    {
        if (tasks.Count == 0)
        {
            return [];
        }

        LabEntry[] EntriesFor(LabTask task) => [.. competitors.Select(model => task.Entries[model])];

        var entriesByTask = tasks.ConvertAll(EntriesFor);
        var wisRanks = NormalisedRank.Mean(entriesByTask, entry => entry.Score.Wis);
        var errorRanks = NormalisedRank.Mean(entriesByTask, entry => entry.Score.AbsoluteError);
        var standings = new List<Standing>();
        foreach (var (index, model) in competitors.Index())
        {
            var entries = tasks.ConvertAll(task => task.Entries[model]);
            standings.Add(new Standing(model, tasks[0].Horizon, regime, entries, wisRanks[index], errorRanks[index]));
        }

        return [.. standings.OrderBy(standing => standing.WisRank)];
    }
}
