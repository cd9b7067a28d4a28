namespace Flusion.Hubs;

/// <summary>
/// Gives each place one code, although one file writes 06, another 6, and the truth California. The forecasts decide
/// which, so a hub that uses abbreviations keeps them.
/// </summary>
internal sealed class PlaceSpellings
{
    private readonly Geography known;
    private readonly Dictionary<string, LocationCode> byKey = [];
    private readonly Dictionary<LocationCode, LocationCode> respelled = [];

    /// <param name="known">The places that the layout's hubs usually have.</param>
    /// <param name="written">The places as the forecasts spell them.</param>
    public PlaceSpellings(Geography known, IEnumerable<LocationCode> written)
    {
        this.known = known;
        var spellings = written.Distinct().Order(LocationCode.Order).ToList();
        var areKnown = spellings.TrueForAll(spelling => known.Find(spelling.Value) is not null);
        foreach (var place in spellings.GroupBy(spelling => KeyOf(spelling.Value, known)))
        {
            var official = known.Find(place.First().Value)?.Code;
            var lostItsZero = areKnown && !place.First().Value.Any(char.IsLetter);
            var code = byKey[place.Key] =
                official is { } each && (lostItsZero || place.Contains(each)) ? each : place.First();
            foreach (var spelling in place.Where(spelling => spelling != code))
            {
                respelled[spelling] = code;
            }
        }

        // In a hub of countries, DE is not Delaware: the usual names apply only if they fit every place.
        Geography = new Geography(
            byKey.Values.Select(code =>
                areKnown && known.Find(code.Value) is { } place
                    ? place with
                    {
                        Code = code,
                    }
                    : new Location(code, code.Value)
            )
        );
    }

    public Geography Geography { get; }

    /// <summary>The same text for all spellings of one place.</summary>
    public static string KeyOf(string spelling, Geography known) =>
        Geography.KeyOf(known.Find(spelling)?.Code.Value ?? spelling);

    /// <summary>
    /// The forecasts' code for a place; for one that they lack, its usual code or else the spelling itself.
    /// </summary>
    public LocationCode Resolve(string spelling) =>
        byKey.TryGetValue(KeyOf(spelling, known), out var code)
            ? code
            : known.Find(spelling)?.Code ?? new LocationCode(spelling.Trim());

    public Forecast Respell(Forecast forecast) =>
        respelled.TryGetValue(forecast.Task.Location, out var code)
            ? forecast with
            {
                Task = forecast.Task with { Location = code },
            }
            : forecast;
}
