using static Flusion.Models.Compartments.Rate;

namespace Flusion.Models.Compartments;

/// <summary>SIRH with a constant contact rate. It fits that and the admission rate.</summary>
[OptionType("sirh1")]
internal sealed record Sirh1 : CompartmentModel
{
    internal override StudyFit Study => new([BaseContact, Admission], [0.5477, 5.523e-4], [double.PositiveInfinity, double.PositiveInfinity], 1e-3);
}

/// <summary>As <see cref="Sirh1"/>, and fits the stay in hospital too.</summary>
[OptionType("sirh2")]
internal sealed record Sirh2 : CompartmentModel
{
    internal override StudyFit Study => new([BaseContact, Discharge, Admission], [0.5477, 0.02555, 5.523e-4], [10, 10, 10], 1e-3);
}

/// <summary>As <see cref="Sirh1"/>, and fits the infectious period too.</summary>
[OptionType("sirh3")]
internal sealed record Sirh3 : CompartmentModel
{
    internal override StudyFit Study => new([BaseContact, Recovery, Admission], [0.5477, 0.02555, 5.523e-4], [10, 10, 10], 1e-3);
}

/// <summary>As <see cref="Sirh1"/>, and fits both the infectious period and the stay in hospital.</summary>
[OptionType("sirh4")]
internal sealed record Sirh4 : CompartmentModel
{
    internal override StudyFit Study => new([BaseContact, Recovery, Discharge, Admission], [0.5477, 0.02555, 0.02555, 5.523e-4], [10, 10, 10, 10], 1e-3)
    {
        GradientOrder = [BaseContact, Recovery, Discharge, null],
    };
}
