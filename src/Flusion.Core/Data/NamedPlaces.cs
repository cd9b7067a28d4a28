namespace Flusion.Core;

/// <summary>Finds the places that a user named. A misspelt one is an error, or the request would go unheeded.</summary>
internal static class NamedPlaces
{
    /// <param name="spellings">Codes, abbreviations or names.</param>
    /// <param name="snapshot">The places and their data.</param>
    /// <param name="where">Where the user named them, such as "under review.mask in the configuration".</param>
    public static HashSet<LocationCode> Find(IEnumerable<string> spellings, Snapshot snapshot, string where) =>
        [.. spellings.Select(spelling => Find(spelling, snapshot, where))];

    private static LocationCode Find(string spelling, Snapshot snapshot, string where)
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
        var wayOut = nearest is null
            ? "Give its code as the data have it."
            : $"Did you mean \"{nearest}\"? Give a code, an abbreviation or a name.";
        throw new InputException($"\"{spelling}\" {where} is not a known place.", wayOut);
    }
}
