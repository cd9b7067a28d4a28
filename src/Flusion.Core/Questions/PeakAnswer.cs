namespace Flusion.Core;

/// <summary>What a series' peak is the peak of, or why there is none to give.</summary>
internal enum PeakKind
{
    /// <summary>The present season of a series with a yearly pattern.</summary>
    Season,

    /// <summary>The present wave of a series without one.</summary>
    Wave,

    /// <summary>Most paths still rise where the forecast ends.</summary>
    StillRising,

    /// <summary>The series has no seasons, and neither its recent values nor its forecast form a wave.</summary>
    NoWave,
}

/// <summary>The highest period of the present season or wave.</summary>
/// <param name="Kind">What it is the peak of.</param>
/// <param name="From">The last day of the first period in which it was sought.</param>
/// <param name="To">The last day of the last one.</param>
/// <param name="Estimate">Null if no peak is in sight.</param>
internal sealed record PeakAnswer(PeakKind Kind, DateOnly From, DateOnly To, PeakEstimate? Estimate)
{
    public PeakAnswer Redated(Func<DateOnly, DateOnly> rename)
    {
        var estimate = Estimate is { } old
            ? old with
            {
                Date = rename(old.Date),
                Earliest = rename(old.Earliest),
                Latest = rename(old.Latest),
            }
            : null;
        return new PeakAnswer(Kind, rename(From), rename(To), estimate);
    }
}

/// <summary>When and how high a series peaks. A date is the last day of a period.</summary>
/// <param name="ChancePassed">The chance that the peak is in a period that has been reported.</param>
/// <param name="Date">The median date.</param>
/// <param name="Earliest">The start of the date's 95% interval.</param>
/// <param name="Latest">Its end.</param>
/// <param name="Height">At the standard levels.</param>
internal sealed record PeakEstimate(
    double ChancePassed,
    DateOnly Date,
    DateOnly Earliest,
    DateOnly Latest,
    QuantilePrediction Height
);
