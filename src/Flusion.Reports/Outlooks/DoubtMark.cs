namespace Flusion.Reports;

/// <summary>A reported value that may be wrong.</summary>
/// <param name="Date">The last day of its period.</param>
/// <param name="Reported">The value as published.</param>
/// <param name="Likely">The true value, supposing that the report is wrong.</param>
/// <param name="Used">What the model was given in its place; null for a gap.</param>
internal sealed record DoubtMark(DateOnly Date, double Reported, double Likely, double? Used)
{
    private const double SeriousShare = 0.2;

    public static ILookup<LocationCode, DoubtMark> None { get; } =
        Array.Empty<DoubtMark>().ToLookup(_ => default(LocationCode));

    /// <summary>
    /// Whether the error could be so large that no change should be measured from this value. That holds even where
    /// an error is unlikely, since the recovery from it would be the strongest rise on the page.
    /// </summary>
    public bool IsSerious => Math.Abs(Reported - Likely) > SeriousShare * Math.Max(Reported, Likely);
}
