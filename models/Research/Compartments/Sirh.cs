using System.ComponentModel;
using static Flusion.Models.Research.Compartments.Rate;

namespace Flusion.Models.Research.Compartments;

[OptionType("sirh1")]
[Description("SIR with a hospital, which fits a constant contact rate and the admission rate.")]
internal sealed record Sirh1 : CompartmentModel
{
    internal override StudyFit Study =>
        new([BaseContact, Admission], [0.5477, 5.523e-4], [double.PositiveInfinity, double.PositiveInfinity], 1e-3);
}

[OptionType("sirh2")]
[Description("As sirh1, and fits the stay in hospital too.")]
internal sealed record Sirh2 : CompartmentModel
{
    internal override StudyFit Study =>
        new([BaseContact, Discharge, Admission], [0.5477, 0.02555, 5.523e-4], [10, 10, 10], 1e-3);
}

[OptionType("sirh3")]
[Description("As sirh1, and fits the infectious period too.")]
internal sealed record Sirh3 : CompartmentModel
{
    internal override StudyFit Study =>
        new([BaseContact, Recovery, Admission], [0.5477, 0.02555, 5.523e-4], [10, 10, 10], 1e-3);
}

[OptionType("sirh4")]
[Description("As sirh1, and fits both the infectious period and the stay in hospital.")]
internal sealed record Sirh4 : CompartmentModel
{
    internal override StudyFit Study =>
        new([BaseContact, Recovery, Discharge, Admission], [0.5477, 0.02555, 0.02555, 5.523e-4], [10, 10, 10, 10], 1e-3)
        {
            GradientOrder = [BaseContact, Recovery, Discharge, null],
        };
}
