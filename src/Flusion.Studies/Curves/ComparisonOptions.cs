namespace Flusion.Studies.Curves;

internal enum EvaluationMode
{
    /// <summary>
    /// Only what lay ahead counts: steps after the prediction time, and features that had not occurred before it.
    /// </summary>
    Forecasting,

    /// <summary>Every prediction time counts, and fitted values stand in for the observations before it.</summary>
    Calibration,
}

/// <summary>How a forecast with replicates or a spread is judged.</summary>
internal enum StochasticUse
{
    /// <summary>Each replicate has its own error, and the measures weigh them.</summary>
    Sampled,

    /// <summary>The median of a feature over the replicates is the prediction.</summary>
    Median,

    /// <summary>The mean curve is the prediction.</summary>
    Mean,
}

/// <summary>What is compared, and how.</summary>
internal sealed record ComparisonOptions
{
    /// <summary>Stands among the features for the curve itself, step by step.</summary>
    public const string WholeCurve = "curve";

    /// <summary>Stands among the features for the step after each prediction time.</summary>
    public const string OneStep = "one_step";

    public static IReadOnlyList<string> EpidemicFeatures { get; } =
    [.. CurveFeatures.All.Where(feature => feature.CanBeForecast).Select(feature => feature.Name)];

    /// <summary>
    /// If empty, the epidemic features; or the curve itself, if no forecast reaches the season's end.
    /// </summary>
    public IReadOnlyList<string> Features { get; init; } = [];

    public IReadOnlyList<IErrorMeasure> Measures { get; init; } = ErrorMeasures.Consensus;

    public EvaluationMode Mode { get; init; }

    public StochasticUse Stochastic { get; init; }

    /// <summary>How many values stand for a distribution. An odd number includes its median.</summary>
    public int Samples { get; init; } = 101;

    /// <summary>Whether each prediction time gets a row of its own.</summary>
    public bool ByOrigin { get; init; }

    /// <summary>
    /// Whether to keep the prediction times that only some methods have, although those may be the easier ones.
    /// </summary>
    public bool AllOrigins { get; init; }

    /// <exception cref="InputException">A name is unknown.</exception>
    public static IReadOnlyList<string> CheckedFeatures(IReadOnlyList<string> names)
    {
        string[] known = [.. EpidemicFeatures, WholeCurve, OneStep];
        if (names is ["all"])
        {
            return known;
        }

        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"There is no feature \"{unknown}\" that can be forecast.",
                $"The nearest is {Wording.Nearest(unknown, known)}. "
                    + $"Choose from {Wording.List(known, known.Length)}, or give all."
            );
        }

        return [.. names.Distinct()];
    }
}
