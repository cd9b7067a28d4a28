namespace Flusion.Studies.Curves;

/// <summary>
/// One place's season, with all that its features depend on. A forecast of it is the same record with other values.
/// </summary>
/// <param name="Location">The place.</param>
/// <param name="Season">The season.</param>
/// <param name="Values">From the season's first observation to its last.</param>
internal sealed record SeasonCurve(LocationCode Location, Season Season, TimeSeries Values)
{
    /// <summary>
    /// The rise per step above which the epidemic has taken off. Nothing exceeds NaN, here and below.
    /// </summary>
    public double TakeOffThreshold { get; init; } = double.NaN;

    public double IntensityThreshold { get; init; } = double.NaN;

    /// <summary>A percentage if <see cref="Patients"/> is given, otherwise in the unit of the values.</summary>
    public double SeasonStartThreshold { get; init; } = double.NaN;

    /// <summary>The steps over which the take-off's slope is measured.</summary>
    public int SlopeSteps { get; init; } = 2;

    /// <summary>Everyone seen in each step, for whatever reason.</summary>
    public TimeSeries? Patients { get; init; }

    public double Population { get; init; } = double.NaN;

    public IReadOnlyList<AgeGroupTotal> AgeGroups { get; init; } = [];

    /// <summary>The season's contacts of primary cases, and how many of them fell ill.</summary>
    public (double Traced, double Infected)? Contacts { get; init; }

    /// <summary>How uncertain each value is; null if they are all exact.</summary>
    public IReadOnlyList<Estimate>? Estimates { get; init; }

    /// <summary>The sum of the values that are not missing.</summary>
    public double Total => Values.Observed().Sum(step => step.Value);

    public SeasonCurve With(ReadOnlySpan<double> values) =>
        this with
        {
            Values = new TimeSeries(Values.Start, Values.Step, values),
        };

    public int? FirstIndex(Func<int, bool> matches)
    {
        for (var index = 0; index < Values.Count; index++)
        {
            if (matches(index))
            {
                return index;
            }
        }

        return null;
    }
}

/// <summary>An age group's cases in a season, and its size at the start.</summary>
internal readonly record struct AgeGroupTotal(string Name, double Cases, double Population);
