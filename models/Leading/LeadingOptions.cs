using System.ComponentModel;

namespace Flusion.Models.Leading;

[OptionType("leading")]
[Description(
    "Runs another model, and corrects it by the signals that have moved earlier than the one being forecast. "
        + "Without such signals it changes nothing."
)]
internal sealed record LeadingOptions : IModelOptions
{
    [Description("The model that is corrected.")]
    [RefersTo("models")]
    public required string Model { get; init; }

    [Description("A quick model that is replayed on the past. A signal earns its weight by foretelling its errors.")]
    [RefersTo("models")]
    public required string TriedOn { get; init; }

    public IForecaster Build(IModelCatalog catalog) =>
        new LeadingForecaster(catalog.Member(Model), catalog.Member(TriedOn), catalog.Features);
}
