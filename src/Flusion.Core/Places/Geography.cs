namespace Flusion.Core;

/// <summary>The places that data and forecasts refer to.</summary>
public sealed class Geography
{
    private readonly Dictionary<LocationCode, Location> byCode = [];
    private readonly Dictionary<string, Location> bySpelling = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Collects places. Of two with one code, the later is kept.</summary>
    public Geography(IEnumerable<Location> locations)
    {
        foreach (var location in locations)
        {
            byCode[location.Code] = location;
        }

        Locations = [.. byCode.Values.OrderBy(location => location.Code, LocationCode.Order)];
        Nation = Locations.FirstOrDefault(location => location.Scale == SpatialScale.Nation);

        // Codes come first, so that another place's name or abbreviation never hides one.
        AddSpellings(location => location.Code.Value);
        AddSpellings(location => location.Code.Value.All(char.IsAsciiDigit) ? location.Code.Value.TrimStart('0') : null);
        AddSpellings(location => location.Abbreviation);
        AddSpellings(location => location.Name);
    }

    /// <summary>Every place, ordered by code.</summary>
    public IReadOnlyList<Location> Locations { get; }

    internal Location? Nation { get; }

    /// <summary>The place with this code. For an unknown code, a place about which nothing else is known.</summary>
    public Location this[LocationCode code] => byCode.GetValueOrDefault(code) ?? new Location(code, code.Value);

    /// <summary>Finds a place by its code, with or without a leading zero, its abbreviation or its name, in any case.</summary>
    public Location? Find(string spelling) => bySpelling.GetValueOrDefault(spelling.Trim());

    /// <summary>"Texas (48)", for messages.</summary>
    internal string Describe(LocationCode code) => this[code].Name == code.Value ? code.Value : $"{this[code].Name} ({code})";

    private void AddSpellings(Func<Location, string?> spellingOf)
    {
        foreach (var location in Locations)
        {
            if (spellingOf(location) is { Length: > 0 } spelling)
            {
                bySpelling.TryAdd(spelling, location);
            }
        }
    }
}
