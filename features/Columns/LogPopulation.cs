using System.ComponentModel;

namespace Flusion.Features;

[OptionType("log_population")]
[Description("The logarithm of the place's population, which tells how noisy its series is.")]
internal sealed record LogPopulation : IFeature
{
    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        [
            FeatureColumn.Constant("log_population", series =>
                series.Place.Population > 0 ? Math.Log(series.Place.Population.Value) : double.NaN
            ),
        ];
}
