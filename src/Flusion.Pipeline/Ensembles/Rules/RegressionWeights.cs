using System.ComponentModel;
using Flusion.Models.Ensembles;

namespace Flusion.Pipeline.Ensembles;

[OptionType("regression")]
[Description("A linear regression of the outcome on the members' medians, with an intercept and any weights.")]
internal sealed record RegressionWeights : IWeightRule
{
    public Weighting Weigh(TrackRecord record)
    {
        var fit = RegressionBlend.Fit(record.SharedForecasts());
        return new Weighting(fit.Weights, fit.Intercept);
    }
}
