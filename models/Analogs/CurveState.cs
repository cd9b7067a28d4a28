namespace Flusion.Models.Analogs;

/// <summary>
/// Where an epidemic stands in one week, from that week and earlier ones alone, on the scale of
/// <see cref="CurveScale"/>.
/// </summary>
/// <param name="Level">The filtered value.</param>
/// <param name="Growth">Its change per week.</param>
/// <param name="BelowPeak">How far the level lies below the season's highest so far.</param>
/// <param name="Burden">The logarithm of 1 plus the season's shares so far, a measure of immunity gained.</param>
internal readonly record struct CurveState(double Level, double Growth, double BelowPeak, double Burden)
{
    /// <summary>The mean level of all places of the signal.</summary>
    public double CommonLevel { get; init; }

    /// <summary>Their mean growth.</summary>
    public double CommonGrowth { get; init; }
}
