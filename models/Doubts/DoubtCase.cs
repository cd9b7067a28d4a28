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

    /// <summary>A total that contains another place's doubtful value.</summary>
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

    /// <summary>For sorting, worst first: the largest expected error, as a share of the larger value.</summary>
    public double Severity => Values.Max(ExpectedRelativeError);

    private static double ExpectedRelativeError(DoubtfulValue value)
    {
        var larger = Math.Max(value.Reported, value.Likely);
        return larger > 0 ? value.Probability * Math.Abs(value.Likely - value.Reported) / larger : 0;
    }
}
