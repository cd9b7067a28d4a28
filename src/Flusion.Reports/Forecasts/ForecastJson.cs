using System.Text.Json;
using System.Text.RegularExpressions;

namespace Flusion.Reports;

/// <summary>
/// Writes forecasts for <c>Page/data/forecasts.js</c>. Names are plain; the numbers of each target and place are
/// packed.
/// </summary>
internal static partial class ForecastJson
{
    public static void Write(Utf8JsonWriter json, ForecastCollection forecasts, MessageWriter words)
    {
        var places = forecasts
            .Targets.SelectMany(target => target.Places.Select(place => place.Key))
            .Distinct()
            .Select(code => forecasts.Geography[code])
            .OrderByDescending(place => place.Scale)
            .ThenBy(place => WithPaddedNumbers(place.Name), StringComparer.OrdinalIgnoreCase)
            .ThenBy(place => place.Code, LocationCode.Order)
            .ToList();
        json.WriteStartObject();
        json.WriteStrings("models", forecasts.Models.Select(model => model.ModelId));
        json.WriteStrings("compared", forecasts.Compared);
        json.WriteString("mainTarget", forecasts.MainTarget);
        json.WriteString("period", forecasts.Period.ToString());
        json.WriteString("trendDate", forecasts.TrendDate?.Iso());
        json.WriteString("previousRound", forecasts.PreviousRound?.Iso());
        json.WriteString("placeHeading", forecasts.Terms.Heading.In(words));
        json.WriteBoolean("isHub", forecasts.Terms.IsHub);
        json.WritePropertyName("levels");
        json.WriteRoundedValues(TargetJson.DrawnLevels.Values);
        WriteRounds(json, forecasts);
        WritePlaces(json, places);
        json.WriteStartArray("targets");
        foreach (var target in forecasts.Targets)
        {
            new TargetJson(target, forecasts, words).Write(json, places);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    // Padded, Region 10 sorts after Region 9.
    private static string WithPaddedNumbers(string name) =>
        Number().Replace(name, digits => digits.Value.PadLeft(10, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    private static void WriteRounds(Utf8JsonWriter json, ForecastCollection forecasts)
    {
        json.WriteStartArray("rounds");
        foreach (var round in forecasts.Rounds)
        {
            json.WriteStartObject();
            json.WriteString("date", round.Iso());
            json.WriteString("cutoff", forecasts.Calendar.CutoffOf(round).Iso());
            json.WriteString("season", forecasts.Calendar.Weeks.SeasonOf(round).ToString());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WritePlaces(Utf8JsonWriter json, List<Location> places)
    {
        var tiles = TileMap.Arrange(places);
        json.WriteStartArray("places");
        foreach (var place in places)
        {
            json.WriteStartObject();
            json.WriteString("code", place.Code.Value);
            json.WriteString("name", place.Name);
            if (tiles.TryGetValue(place.Code, out var tile))
            {
                json.WriteString("short", tile.Label);
                json.WriteNumber("row", tile.Row);
                json.WriteNumber("column", tile.Column);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
