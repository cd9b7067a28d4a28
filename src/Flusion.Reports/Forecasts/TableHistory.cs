using System.Text.Json;

namespace Flusion.Reports;

/// <summary>The values of a user's table, each with its date, since months and some weeks differ in length.</summary>
/// <param name="series">The series that are drawn.</param>
internal sealed class TableHistory(IEnumerable<ReportedSeries> series) : IDrawnHistory
{
    private readonly Dictionary<LocationCode, ReportedSeries> byCode = series.ToDictionary(each => each.Place.Code);

    public IEnumerable<LocationCode> Places => byCode.Keys;

    public Action<Utf8JsonWriter, LocationCode> WriterFor(IReadOnlyList<DateOnly> rounds) => WriteProperties;

    private void WriteProperties(Utf8JsonWriter json, LocationCode place)
    {
        if (byCode.GetValueOrDefault(place)?.Values is not [var first, ..] values)
        {
            return;
        }

        json.WriteString("start", first.Date.Iso());
        json.WriteStartArray("daysApart");
        for (var i = 1; i < values.Count; i++)
        {
            json.WriteNumberValue(values[i].Date.DayNumber - values[i - 1].Date.DayNumber);
        }

        json.WriteEndArray();
        json.WriteStartArray("latest");
        foreach (var observation in values)
        {
            json.WriteRoundedValue(observation.Value);
        }

        json.WriteEndArray();
    }
}
