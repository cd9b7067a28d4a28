namespace Flusion.Models.Revisions;

/// <summary>What a published value is expected to be once it has stopped changing.</summary>
/// <param name="Expected">The median.</param>
/// <param name="ErrorFactor">
/// For a level, that quantile of the final value ÷ the expected one, both with <see cref="RevisionHistory.GuardOf"/>
/// added. It is 1 at the median.
/// </param>
internal sealed record FinalValue(double Expected, Func<double, double> ErrorFactor);
