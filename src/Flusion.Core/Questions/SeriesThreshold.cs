namespace Flusion.Core;

/// <summary>Where a threshold comes from.</summary>
internal enum ThresholdKind
{
    Number,
    Column,
    Usual,
    MemEpidemic,
    MemPostEpidemic,
    MemMedium,
    MemHigh,
    MemVeryHigh,
}

/// <summary>A limit that a series may pass.</summary>
/// <param name="Name">Its name in chances.csv, such as <c>200</c>, <c>beds</c> or <c>mem_high</c>.</param>
/// <param name="Kind">Where it comes from.</param>
/// <param name="LimitAt">
/// The limit in the period that ends on a day, past or future; NaN where there is none. Only the usual limit varies.
/// </param>
internal sealed record SeriesThreshold(string Name, ThresholdKind Kind, Func<DateOnly, double> LimitAt)
{
    /// <summary>For the usual limit, the whole endemic channel in the period that ends on a day.</summary>
    public Func<DateOnly, UsualRange?>? ChannelAt { get; init; }

    /// <summary>Its name for people, such as "usual limit".</summary>
    public Message Label => new("threshold-label", ("kind", Kind), ("name", Name));
}

/// <summary>
/// The endemic channel at one time of year. Its customary zones are success (below the lower limit), safety (up to the
/// centre), alert (up to the upper limit) and epidemic (above it).
/// </summary>
internal readonly record struct UsualRange(double Lower, double Centre, double Upper);

/// <summary>The chance that a series lies above a limit.</summary>
/// <param name="Date">The last day of the step.</param>
/// <param name="StepsAhead">From 1.</param>
/// <param name="Limit">The limit in that step.</param>
/// <param name="Chance">Of a value above the limit in this step.</param>
/// <param name="ChanceSoFar">Of a value above the limit in any step up to this one.</param>
internal readonly record struct StepChance(
    DateOnly Date,
    int StepsAhead,
    double Limit,
    double Chance,
    double ChanceSoFar
);

/// <summary>The chances that one series passes one threshold.</summary>
/// <param name="Threshold">The threshold.</param>
/// <param name="Steps">Each step ahead that has a limit; at least one.</param>
internal sealed record ThresholdChances(SeriesThreshold Threshold, IReadOnlyList<StepChance> Steps)
{
    /// <summary>The chance of passing it in any step.</summary>
    public double Overall => Steps[^1].ChanceSoFar;
}
