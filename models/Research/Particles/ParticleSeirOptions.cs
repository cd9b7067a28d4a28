using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Research.Particles;

[OptionType("seir_particle")]
[Description(
    "A stochastic SEIR model of the current season, fitted by a particle filter, which forecasts any distance ahead."
)]
internal sealed record ParticleSeirOptions : IModelOptions
{
    [Description("Mean days from infection to being infectious.")]
    [Range(1, 100)]
    public double LatentDays { get; init; } = 2;

    [Description("Mean days of being infectious.")]
    [Range(1, 100)]
    public double InfectiousDays { get; init; } = 3;

    [Description("The prior median of the reproduction number, with the immunity that exists before the season.")]
    [Range(1.01, 20)]
    public double ReproductionNumber { get; init; } = 1.2;

    [Description("The weekly standard deviation of lasting changes in log transmission; 0 keeps it fixed.")]
    [Range(0, 1)]
    public double Drift { get; init; } = 0.03;

    [Description("By what share transmission rises and falls over the year; 0 for no seasons.")]
    [Range(0, 0.9)]
    public double Forcing { get; init; }

    [Description("The season week in which that transmission is highest.")]
    [Range(1, 53)]
    public int ForcingPeakWeek { get; init; } = 22;

    [Description(
        "How many earlier seasons give the prior of this one's size. With none, the prior spans a factor of 400."
    )]
    [Range(0, 100)]
    public int PastSeasons { get; init; } = 5;

    [Description("The standard deviation of an observation's log error, beyond the noise of counting.")]
    [Range(0.001, 2)]
    public double ObservationNoise { get; init; } = 0.1;

    [Description("Particles per place.")]
    [Range(50, 1_000_000)]
    public int Particles { get; init; } = 1000;

    public IForecaster Build(IModelCatalog catalog) => new ParticleSeirForecaster(this, catalog.Features);
}
