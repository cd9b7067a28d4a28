namespace Flusion.Core;

/// <summary>Finds the places that a user named. A misspelt one is an error, or the request would go unheeded.</summary>
internal static class NamedPlaces
{
    /// <param name="spellings">Codes, abbreviations or names.</param>
    /// <param name="snapshot">The places and their data.</param>
    /// <param name="where">Where the user named them, such as "under review.mask in the configuration".</param>
    public static HashSet<LocationCode> Find(IEnumerable<string> spellings, Snapshot snapshot, Message where) =>
        [.. spellings.Select(spelling => Find(spelling, snapshot, where))];

    private static LocationCode Find(string spelling, Snapshot snapshot, Message where)
    {
        if (snapshot.Geography.Find(spelling) is { } known)
        {
            return known.Code;
        }

        var code = new LocationCode(spelling);
        if (snapshot.Signals.Values.Any(signal => signal.Series.ContainsKey(code)))
        {
            return code;
        }

        var nearest = Wording.Nearest(spelling, snapshot.Geography.Locations.Select(place => place.Name));
        throw new InputException(
            new Message("unknown-place", ("name", spelling), ("source", where), ("nearest", nearest))
        );
    }
}
