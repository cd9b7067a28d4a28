using System.ComponentModel;
using Flusion.Models.Ensembles;

namespace Flusion.Pipeline.Ensembles;

[OptionType("wis")]
[Description("Weights from 0 that sum to 1, and give the members' weighted mean the least WIS.")]
internal sealed record WisWeights : IWeightRule
{
    public Weighting Weigh(TrackRecord record) => new(SimplexWeights.ForWis(record.SharedForecasts()));
}
