using System.ComponentModel;
using Flusion.Models.Paths;

namespace Flusion.Models.Revisions;

[OptionType("nowcast")]
[Description(
    "Corrects the newest weeks for the revisions to come, forecasts their final values, "
        + "and runs another model on the corrected data."
)]
internal sealed record NowcastOptions : IModelOptions
{
    [Description("The model that forecasts from the corrected data.")]
    [RefersTo("models")]
    public required string Model { get; init; }

    [Inline]
    public RevisionOptions Revisions { get; init; } = new();

    [Description("Widen that model's quantiles by the uncertainty of the newest value.")]
    public bool Widen { get; init; } = true;

    [Description("First replace the values that are likely to be reporting errors, as a model of type doubt does.")]
    public bool Doubt { get; init; }

    [Description("Forecast a nation's count as the sum of its places' joint paths, if its data are that sum.")]
    public bool AddUp { get; init; }

    public IForecaster Build(IModelCatalog catalog)
    {
        var nowcast = new NowcastForecaster(Revisions, catalog.Member(Model)) { Widens = Widen };
        var doubting = Doubt ? catalog.Doubting(nowcast) : nowcast;
        return AddUp ? new AddedUpForecaster(doubting) : doubting;
    }
}
