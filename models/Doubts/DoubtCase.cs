namespace Flusion.Models.Doubts;

/// <summary>The way in which reported values seem to be wrong.</summary>
internal enum DoubtKind
{
    /// <summary>Far below the place's level.</summary>
    Dip,

    /// <summary>Far above the place's level.</summary>
    Spike,

    /// <summary>Zeros that stand for no report.</summary>
    Zeros,

    /// <summary>Copies of the value before.</summary>
    Stuck,

    /// <summary>A total that contains another place's doubtful value, or lacks its missing one.</summary>
    Total,
}

/// <summary>A reported value that may be wrong.</summary>
/// <param name="Date">The last day of its period.</param>
/// <param name="Reported">The value as published.</param>
/// <param name="Likely">The estimate of the true value, supposing that the report is wrong.</param>
/// <param name="Probability">The probability that the report is wrong.</param>
internal sealed record DoubtfulValue(DateOnly Date, double Reported, double Likely, double Probability)
{
    /// <summary>What the model was given: the report, another value, or null for a gap.</summary>
    public double? Used { get; init; } = Reported;

    /// <summary>The variance of the logarithm of the true value around the likely one.</summary>
    public double LogVariance { get; init; }

    /// <summary>
    /// About half a chance event, which is added to the place's values before they are compared by ratio.
    /// </summary>
    public double Offset { get; init; }

    public bool IsReplaced => Used != Reported;
}

/// <summary>A run of doubtful values of one place, which is told to the user as one finding.</summary>
/// <param name="Signal">The signal's name.</param>
/// <param name="Place">The place.</param>
/// <param name="Kind">What seems to be wrong.</param>
/// <param name="Values">At least one, oldest first.</param>
internal sealed record DoubtCase(string Signal, LocationCode Place, DoubtKind Kind, IReadOnlyList<DoubtfulValue> Values)
{
    /// <summary>Whether it reaches into the place's newest values, from which the forecast starts.</summary>
    public bool IsRecent { get; init; }

    public double Probability => Values.Max(value => value.Probability);

    /// <summary>Whether the model was given something else for any of the values.</summary>
    public bool IsReplaced => Values.Any(value => value.IsReplaced);

    /// <summary>For sorting, worst first: the largest expected error, as a share of the larger value.</summary>
    public double Severity => Values.Max(ExpectedRelativeError);

    /// <summary>The recent cases first, and among them the worst.</summary>
    public static List<DoubtCase> WorstFirst(IEnumerable<DoubtCase> cases) =>
        [.. cases.OrderByDescending(doubt => doubt.IsRecent).ThenByDescending(doubt => doubt.Severity)];

    /// <summary>The same case for a model that uses every value as reported.</summary>
    public DoubtCase Unheeded() =>
        this with
        {
            Values = [.. Values.Select(value => value with { Used = value.Reported })],
        };

    private static double ExpectedRelativeError(DoubtfulValue value)
    {
        var larger = Math.Max(value.Reported, value.Likely);
        return larger > 0 ? value.Probability * Math.Abs(value.Likely - value.Reported) / larger : 0;
    }
}
