namespace Flusion.Core;

/// <summary>A release that could not be read.</summary>
/// <param name="Fault">Why not.</param>
/// <param name="Dates">The release without its rows; null if nothing tells when it came.</param>
internal sealed record FaultyRelease(InputException Fault, Release? Dates)
{
    public bool IsVisibleIn(Round round) => Dates?.IsVisibleIn(round) ?? true;

    /// <summary>Whether a sound release is known to have come later, so that a run can do without this one.</summary>
    public bool IsSupersededBy(Release sound)
    {
        if (Dates is null)
        {
            return false;
        }

        if (sound.PublishedOn is { } soundDay && Dates.PublishedOn is { } faultyDay)
        {
            return soundDay > faultyDay;
        }

        return sound.Date > Dates.Date
            || (sound.Date == Dates.Date && sound.IsFurtherVersion && !Dates.IsFurtherVersion);
    }
}
