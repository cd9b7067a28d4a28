using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Features;

namespace Flusion.Models.Linear;

[OptionType("quantile_ar")]
[Description(
    "A linear model of the change of the standardised value, for each step ahead, pooled over places and signals."
)]
internal sealed record QuantileArOptions : IModelOptions
{
    [Inline]
    public required TableOptions Table { get; init; }

    [Description(
        "The feature sets on which the width of the intervals depends. It is the same everywhere if left out."
    )]
    [RefersTo("features")]
    public IReadOnlyList<string> SpreadFeatures { get; init; } = [];

    [Description(
        "Learn mostly from this time of year: the standard deviation, in weeks, of a bell-shaped weight. "
            + "All weeks count alike if left out."
    )]
    [Range(0.5, 100)]
    public double? SeasonWindow { get; init; }

    [Description("The weight of a row of the signal being forecast, where one of another signal has 1.")]
    [Range(0.001, 1000)]
    public double OwnWeight { get; init; } = 1;

    [Description(
        "Shrink the slopes as if there were this many more weeks in which no feature mattered. It guards a "
            + "short history."
    )]
    [Range(0.0, 1000)]
    public double ShrinkageWeeks { get; init; }

    public IForecaster Build(IModelCatalog catalog) => new QuantileArForecaster(this, catalog.Features);
}
