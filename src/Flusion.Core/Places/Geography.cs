using System.Globalization;
using System.Text;

namespace Flusion.Core;

/// <summary>The places that data and forecasts refer to.</summary>
public sealed class Geography
{
    private readonly Dictionary<LocationCode, Location> byCode = [];
    private readonly Dictionary<string, Location> bySpelling = [];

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
        AddSpellings(location => [location.Code.Value]);
        AddSpellings(location => [location.Abbreviation]);
        AddSpellings(location => [location.Name]);
        AddSpellings(location => location.Aliases);
    }

    /// <summary>Every place, ordered by code.</summary>
    public IReadOnlyList<Location> Locations { get; }

    internal Location? Nation { get; }

    /// <summary>The place with this code. For an unknown code, a place about which nothing else is known.</summary>
    public Location this[LocationCode code] => byCode.GetValueOrDefault(code) ?? new Location(code, code.Value);

    /// <summary>
    /// Finds a place by its code, with or without a leading zero, its abbreviation or its name, in any case.
    /// </summary>
    public Location? Find(string spelling) =>
        byCode.GetValueOrDefault(new LocationCode(spelling)) ?? bySpelling.GetValueOrDefault(KeyOf(spelling));

    /// <summary>"Texas (48)", for messages.</summary>
    internal string Describe(LocationCode code) =>
        this[code].Name == code.Value ? code.Value : $"{this[code].Name} ({code})";

    /// <summary>
    /// What the spellings of one place share. A spreadsheet may have turned the code 06 into 6 or 6.0.
    /// </summary>
    internal static string KeyOf(string spelling)
    {
        var text = NameKey.Normalised(spelling, NormalizationForm.FormKC).Trim();
        if (text.Any(char.IsLetter))
        {
            return NameKey.Of(text);
        }

        return
            double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            && double.IsInteger(number)
            && number < 1e15
            ? number.Text()
            : text;
    }

    private void AddSpellings(Func<Location, IEnumerable<string?>> spellingsOf)
    {
        foreach (var location in Locations)
        {
            foreach (var key in spellingsOf(location).OfType<string>().Select(KeyOf).Where(key => key.Length > 0))
            {
                bySpelling.TryAdd(key, location);
            }
        }
    }
}
