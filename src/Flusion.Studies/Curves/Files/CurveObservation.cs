namespace Flusion.Studies.Curves;

/// <summary>
/// One row of an observed epidemic curve, with whatever denominators come with it. NaN means not given.
/// </summary>
internal sealed record CurveObservation(LocationCode Location, DateOnly Date, double Value)
{
    /// <summary>Where the row stands, for messages about how it fits with the others.</summary>
    public SourceLine Source { get; init; }

    /// <summary>Empty for the whole population.</summary>
    public string AgeGroup { get; init; } = "";

    /// <summary>Everyone seen in the step, for whatever reason.</summary>
    public double Patients { get; init; } = double.NaN;

    public double Population { get; init; } = double.NaN;

    /// <summary>Traced contacts of primary cases.</summary>
    public double Contacts { get; init; } = double.NaN;

    /// <summary>Those of the contacts who fell ill.</summary>
    public double SecondaryCases { get; init; } = double.NaN;

    public double Variance { get; init; } = double.NaN;

    /// <summary>The number of measurements behind the value and its variance.</summary>
    public double SampleSize { get; init; } = double.NaN;
}
