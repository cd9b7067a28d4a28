using System.ComponentModel;

namespace Flusion.Features;

internal enum SeriesTrait
{
    Signal,
    Place,
    Scale,
}

[OptionType("one_hot")]
[Description("A column of ones and zeros for each signal, place or spatial scale in the table.")]
internal sealed record OneHot : IFeature
{
    [Description("What the columns tell apart.")]
    public required SeriesTrait Of { get; init; }

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        inputs
            .Series.Select(LabelOf)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(label => FeatureColumn.Constant(label, series => LabelOf(series) == label ? 1 : 0));

    private string LabelOf(StandardisedSeries series) =>
        Of switch
        {
            SeriesTrait.Signal => $"signal_{series.Signal}",
            SeriesTrait.Place => $"place_{series.Place.Code}",
            _ => $"scale_{series.Place.Scale.ToString().ToLowerInvariant()}",
        };
}
