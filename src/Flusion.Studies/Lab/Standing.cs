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
    public double MeanWis => Entries.Average(entry => entry.Wis);

    public double MeanError => Entries.Average(entry => entry.AbsoluteError);

    public double Coverage95 => Entries.Average(entry => entry.Covers95 ? 1 : 0);

    public int FailedFits => Entries.Count(entry => entry.FitFailed);

    /// <summary>
    /// Ranks competitors on the scored tasks that they all have; the best first within each horizon and regime.
    /// </summary>
    public static List<Standing> Of(IReadOnlyList<string> competitors, IEnumerable<LabTask> tasks) =>
        [
            .. from atHorizon in tasks
                .Where(task => task.IsScored && task.HasAll(competitors))
                .GroupBy(task => task.Horizon)
                .OrderBy(atHorizon => atHorizon.Key)
            from regime in Regime.All.Prepend(null)
            let entries = atHorizon
                .Where(task => regime is null || task.Regime == regime)
                .Select(task => competitors.Select(model => task.Entries[model]).ToArray())
                .ToList()
            where entries.Count > 0
            let wisRanks = NormalisedRank.Mean(entries.ConvertAll(row => Array.ConvertAll(row, entry => entry.Wis)))
            let errorRanks = NormalisedRank.Mean(
                entries.ConvertAll(row => Array.ConvertAll(row, entry => entry.AbsoluteError))
            )
            from model in Enumerable.Range(0, competitors.Count).OrderBy(model => wisRanks[model])
            select new Standing(
                competitors[model],
                atHorizon.Key,
                regime,
                entries.ConvertAll(row => row[model]),
                wisRanks[model],
                errorRanks[model]
            ),
        ];
}
