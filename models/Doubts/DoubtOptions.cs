using System.ComponentModel;

namespace Flusion.Models.Doubts;

[OptionType("doubt")]
[Description(
    "Replaces values that are likely to be reporting errors, runs another model on the result, "
        + "and widens its quantiles by the doubt."
)]
internal sealed record DoubtOptions : IModelOptions
{
    [Description("The model that forecasts from the mended data.")]
    [RefersTo("models")]
    public required string Model { get; init; }

    public IForecaster Build(IModelCatalog catalog) => catalog.Doubting(catalog.Member(Model));
}
