using System.ComponentModel;

namespace Flusion.Models.Baselines;

[OptionType("baseline_seasonal")]
[Description("What past seasons did at this time of year. It never looks at the current season.")]
internal sealed record SeasonalBaselineOptions : IModelOptions
{
    [Description("Periods that are not used, such as a pandemic season.")]
    public IReadOnlyList<IgnoredPeriod> Ignore { get; init; } = [];

    public IForecaster Build(IModelCatalog catalog) => new SeasonalBaseline(this);
}
