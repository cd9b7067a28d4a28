using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Autoregression;

/// <summary>Where the holiday spike's values in the weeks ahead come from.</summary>
internal enum FutureSpike
{
    /// <summary>From the calendar.</summary>
    Known,

    /// <summary>From an autoregression of the spike itself, as in the published model.</summary>
    Forecast,
}

[OptionType("arx")]
[Description(
    "A Bayesian autoregression on standardised values, with coefficients shared by all places and a holiday covariate."
)]
internal sealed record ArxOptions : IModelOptions
{
    [Description("How many past steps predict the next.")]
    [Range(1, 60)]
    public int Order { get; init; } = 8;

    [Description("The holiday around which the covariate spikes; no covariate if left out.")]
    public Holiday? Holiday { get; init; }

    [Description("The spike's height in the holiday's week. It falls by 1 with each week before or after.")]
    [Range(1, 20)]
    public int SpikeHeight { get; init; } = 3;

    [Description(
        "Whether the spike's future values are known from the calendar, or forecast as in the published model."
    )]
    public FutureSpike FutureSpike { get; init; } = FutureSpike.Known;

    [Description("Further signals to learn the coefficients from. The signal being forecast is always used.")]
    [RefersTo("signals")]
    public IReadOnlyList<string> Signals { get; init; } = [];

    [Description("The transform; the first of the configuration if left out.")]
    [RefersTo("transforms")]
    public string? Transform { get; init; }

    [Description("The weeks of each season whose values the fit tries to predict.")]
    public SeasonWeeks SeasonWeeks { get; init; } = new();

    [Description("Independent chains of the sampler.")]
    [Range(1, 64)]
    public int Chains { get; init; } = 4;

    [Description("Draws that each chain discards first.")]
    [Range(0, 100_000)]
    public int Warmup { get; init; } = 50;

    [Description("Draws that each chain keeps.")]
    [Range(4, 20_000)]
    public int Draws { get; init; } = 250;

    [Description("Simulated paths per place, spread evenly over the draws.")]
    [Range(100, 1_000_000)]
    public int Simulations { get; init; } = 4000;

    public IForecaster Build(IModelCatalog catalog) => new ArxForecaster(this, catalog.Features);
}
