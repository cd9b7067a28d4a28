using System.ComponentModel;
using Flusion.Models.Ensembles;

namespace Flusion.Pipeline.Ensembles;

[OptionType("squared_error")]
[Description("Weights from 0 that sum to 1, and give the mean of the members' medians the least squared error.")]
internal sealed record SquaredErrorWeights : IWeightRule
{
    public Weighting Weigh(TrackRecord record) => new(SimplexWeights.ForSquaredError(record.SharedForecasts()));
}
