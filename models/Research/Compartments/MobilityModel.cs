using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Research.SingleSeries;
using static Flusion.Models.Research.Compartments.Rate;

namespace Flusion.Models.Research.Compartments;

/// <summary>A compartment model whose contact rate is a·mobility + b.</summary>
internal abstract record MobilityModel : CompartmentModel
{
    [Description("The signal that scales contacts. The forecast holds it at its newest value. Constant if left out.")]
    [RefersTo("signals")]
    public string? Mobility { get; init; }

    internal override IEnumerable<string> CovariateSignals => Mobility is null ? [] : [Mobility];

    internal override bool ShiftsForecast => true;

    internal override SeriesModel WithCovariatesAmong(IReadOnlyCollection<string> signals) =>
        signals.Contains(Mobility) ? this : this with { Mobility = null };

    internal override MobilityCurve MobilityOf(History history) =>
        Mobility is null
            ? base.MobilityOf(history)
            : new MobilityCurve(history.Covariates[Mobility], history.StepDays, Extrapolates: Published);
}

[OptionType("sirh_multi1")]
[Description("SIR with a hospital and the contact rate a · mobility + b, which fits a, b and the admission rate.")]
internal sealed record SirhMulti1 : MobilityModel
{
    internal override StudyFit Study =>
        new(
            [MobilityContact, BaseContact, Admission],
            [0, 0, 0],
            [.. Enumerable.Repeat(double.PositiveInfinity, 3)],
            1e-8
        );
}

[OptionType("sirh_multi2")]
[Description("As sirh_multi1, and fits the infectious period and the stay in hospital too.")]
internal sealed record SirhMulti2 : MobilityModel
{
    internal override StudyFit Study =>
        new(
            [MobilityContact, BaseContact, Admission, Recovery, Discharge],
            [0.01, 0.01, 0.01, 0.01, 0.01],
            [10, 10, 10, 10, 10],
            1e-8
        )
        {
            GradientOrder = [MobilityContact, BaseContact, Recovery, Discharge, Admission],
        };
}

[OptionType("seir_mob")]
[Description(
    "SEIR with the contact rate a · delayed mobility + b, which fits a, "
        + "b and the share of the infectious who are in hospital."
)]
internal sealed record SeirMobility : MobilityModel
{
    [Description("The mean days from infection to becoming infectious.")]
    [Range(0.1, 1000)]
    public double LatentDays { get; init; } = 5;

    [Description("The days that a change of mobility takes to show in hospital.")]
    [Range(0, 1000)]
    public int DelayDays { get; init; } = 21;

    internal override double? OnsetRate => 1 / LatentDays;

    internal override StudyFit Study =>
        new(
            [MobilityContact, BaseContact, Admission],
            [1, 1, 1],
            [double.PositiveInfinity, double.PositiveInfinity, 1],
            1e-8
        );

    internal override MobilityCurve MobilityOf(History history) =>
        base.MobilityOf(history) with
        {
            DelayDays = DelayDays,
        };
}
