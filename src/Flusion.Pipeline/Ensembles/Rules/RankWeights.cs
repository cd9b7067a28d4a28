using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Evaluation;

namespace Flusion.Pipeline.Ensembles;

[OptionType("rank")]
[Description("The members with the best mean rank by WIS, weighted by the inverse of that rank.")]
internal sealed record RankWeights : IWeightRule
{
    // Ranks count from 0, so a member that always came first would have an infinite weight.
    private const double LeastRank = 1e-6;

    [Description("How many members get a weight.")]
    [Range(1, 1000)]
    public int Best { get; init; } = 5;

    public Weighting Weigh(TrackRecord record)
    {
        var meanRanks = NormalisedRank.Mean(record.SharedTasks(), score => score.Wis);
        var weights = new double[meanRanks.Length];
        foreach (var (member, rank) in meanRanks.Index().OrderBy(entry => entry.Item).Take(Best))
        {
            weights[member] = 1 / Math.Max(rank, LeastRank);
        }

        var total = weights.Sum();
        return new Weighting(Array.ConvertAll(weights, weight => weight / total));
    }
}
