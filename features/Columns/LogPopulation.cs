namespace Flusion.Features;

/// <summary>The logarithm of the place's population, which tells how noisy its series is.</summary>
[OptionType("log_population")]
internal sealed record LogPopulation : IFeature
{
    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        [FeatureColumn.Constant("log_population", series => series.Place.Population > 0 ? Math.Log(series.Place.Population.Value) : double.NaN)];
}
