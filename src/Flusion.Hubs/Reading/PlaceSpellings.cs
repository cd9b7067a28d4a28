namespace Flusion.Hubs;

/// <summary>
/// Gives each place one code, although one file writes 06, another 6, and the truth California. The forecasts decide
/// which, so a hub that uses abbreviations keeps them.
/// </summary>
internal sealed class PlaceSpellings
{
    private readonly Dictionary<string, LocationCode> byKey = [];
    private readonly Dictionary<LocationCode, LocationCode> respelled = [];

    /// <param name="known">The places that the layout's hubs usually have.</param>
    /// <param name="written">The places as the forecasts spell them.</param>
    public PlaceSpellings(Geography known, IEnumerable<LocationCode> written)
    {
        Known = known;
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

        // In a hub of countries, DE is not Delaware: a place under another spelling than its code takes the usual name
        // only if all places are known.
        var places = new List<Location>();
        foreach (var code in byKey.Values)
        {
            var usual = known.Find(code.Value);
            var applies = usual is not null && (areKnown || usual.Code == code);
            places.Add(applies ? usual! with { Code = code } : new Location(code, code.Value));
        }

        Geography = new Geography(places);
    }

    /// <summary>The places of the forecasts, under their codes.</summary>
    public Geography Geography { get; }

    /// <summary>The places whose spellings are known, also those that no forecast is for.</summary>
    public Geography Known { get; }

    /// <summary>The same text for all spellings of one place.</summary>
    public static string KeyOf(string spelling, Geography known) =>
        Geography.KeyOf(known.Find(spelling)?.Code.Value ?? spelling);

    /// <summary>
    /// The forecasts' code for a place; for one that they lack, its usual code or else the spelling itself.
    /// </summary>
    public LocationCode Resolve(string spelling) =>
        byKey.TryGetValue(KeyOf(spelling, Known), out var code)
            ? code
            : Known.Find(spelling)?.Code ?? new LocationCode(spelling.Trim());

    public Forecast Respell(Forecast forecast) =>
        respelled.TryGetValue(forecast.Task.Location, out var code)
            ? forecast with
            {
                Task = forecast.Task with { Location = code },
            }
            : forecast;
}
