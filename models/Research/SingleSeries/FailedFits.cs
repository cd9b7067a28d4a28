namespace Flusion.Models.Research.SingleSeries;

/// <summary>
/// An attachment of a result: the places whose fit failed, and which got the moving average's forecast instead.
/// </summary>
internal sealed record FailedFits(IReadOnlyList<LocationCode> Places);
