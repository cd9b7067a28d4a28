namespace Flusion.Studies.Curves;

/// <summary>One row of a plain table of forecast curves.</summary>
/// <param name="Model">The method.</param>
/// <param name="Location">The place.</param>
/// <param name="Origin">The prediction time: the newest date that the method had seen.</param>
/// <param name="Date">The step. At or before the origin, the value is a fitted one.</param>
/// <param name="Value">The value, or the mean if there is a variance.</param>
internal readonly record struct CurveForecastRow(
    string Model,
    LocationCode Location,
    DateOnly Origin,
    DateOnly Date,
    double Value
)
{
    /// <summary>Where the row stands, for messages about how it fits with the others.</summary>
    public SourceLine Source { get; init; }

    /// <summary>Empty unless the method gives several curves.</summary>
    public string Replicate { get; init; } = "";

    public double Weight { get; init; } = 1;

    public double Variance { get; init; } = double.NaN;

    public double SampleSize { get; init; } = double.NaN;
}
