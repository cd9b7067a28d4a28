using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Features;

namespace Flusion.Models.Boosting;

[OptionType("gbq")]
[Description("Gradient-boosted quantile regression on the change of the standardised value, bagged by season.")]
internal sealed record GbqOptions : IModelOptions, ICheckedOptions
{
    [Inline]
    public required TableOptions Table { get; init; }

    [Description(
        "The number of bags. Without calibration each is fitted at every level, and the forecast is their median."
    )]
    [Range(1, 100_000)]
    public int Bags { get; init; } = 100;

    [Description("The share of the seasons that a bag trains on.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true)]
    public double SeasonShare { get; init; } = 0.7;

    [Description("Train each bag on one random step ahead for each week, and not on all. The steps say much the same.")]
    public bool OneStepPerWeek { get; init; }

    [Description("Fit only these quantile levels, and interpolate the others. All are fitted if left out.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true, MaximumIsExclusive = true)]
    public IReadOnlyList<double>? Levels { get; init; }

    [Description("Fit each place on its own series alone.")]
    public bool ByLocation { get; init; }

    [Inline]
    public TreeOptions Trees { get; init; } = new();

    [Description(
        "Let the bags learn only the mean, "
            + "and learn the quantiles from their errors in the seasons that they leave out."
    )]
    public CalibrationOptions? Calibration { get; init; }

    public IForecaster Build(IModelCatalog catalog) => new GbqForecaster(this, catalog.Features);

    public IEnumerable<OptionProblem> Check()
    {
        if (Levels?.Distinct().Count() < 2)
        {
            yield return new(
                nameof(Levels),
                "interpolation needs at least two levels.",
                "Add levels, or leave the key out to fit them all."
            );
        }

        if (Calibration is not null && SeasonShare == 1)
        {
            yield return new(
                nameof(SeasonShare),
                "calibration learns from the seasons that a bag leaves out.",
                "Give a share below 1, or set calibration to null."
            );
        }

        if (Table.Features.Count == 0)
        {
            yield return new(nameof(Table.Features), "the model has no features.", "List at least one feature set.");
        }
    }
}
