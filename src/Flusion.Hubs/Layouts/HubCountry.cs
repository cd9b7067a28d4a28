namespace Flusion.Hubs;

/// <summary>Tells from a hub's places which country's codes, names and populations apply to them, if any.</summary>
internal static class HubCountry
{
    /// <summary>No places at all for a hub of countries or cities.</summary>
    /// <param name="written">The places as the forecasts spell them.</param>
    /// <param name="weeks">Settles codes such as 01, which both countries have.</param>
    public static Geography Of(IReadOnlyCollection<string> written, EpiCalendar weeks)
    {
        var hasIsoWeeks = weeks == EpiCalendar.Iso;
        bool Fits(Geography country) => 2 * written.Count(place => country.Find(place) is not null) > written.Count;

        // In Europe, DE and MT are not Delaware and Montana.
        var mayBeCountries = hasIsoWeeks && written.All(IsCountryCode);
        var isUs = Fits(UnitedStates.Geography) && !mayBeCountries;
        if (Fits(Italy.Geography) && (hasIsoWeeks || !isUs))
        {
            return Italy.Geography;
        }

        return isUs ? UnitedStates.Geography : new Geography([]);
    }

    private static bool IsCountryCode(string place) =>
        place.Length == 2 && place.All(char.IsAsciiLetter) && place != UnitedStates.Nation.Value;
}
