namespace Flusion.Models.Doubts;

/// <summary>The conclusion about one report. The default says that it is correct.</summary>
/// <param name="Probability">The probability that it is wrong.</param>
/// <param name="Kind">The likeliest way in which it is wrong.</param>
/// <param name="Level">The true level, if it is wrong.</param>
/// <param name="LogVariance">The variance of that level's logarithm.</param>
internal readonly record struct Verdict(double Probability, DoubtKind Kind, double Level, double LogVariance)
{
    /// <summary>The probability of an error that a comparison with other places has made plain.</summary>
    public const double NearlyCertain = 0.99;

    /// <summary>Whether the level was taken from other places' reports of the same step.</summary>
    public bool IsFromOtherPlaces { get; init; }
}
