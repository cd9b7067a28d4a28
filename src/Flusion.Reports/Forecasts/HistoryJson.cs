using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Writes a place's latest values once, and for each round only the values that were different then.</summary>
internal sealed class HistoryJson(TargetHistory history, IReadOnlyList<DateOnly> rounds)
{
    // No chart looks further back than the five seasons before a round's own.
    private const int YearsKept = 6;

    private readonly List<Signal?> known = [.. rounds.Select(history.KnownIn)];

    public void WriteProperties(Utf8JsonWriter json, LocationCode place)
    {
        if (!history.Latest.Series.TryGetValue(place, out var latest))
        {
            return;
        }

        var firstDay = rounds[0].AddYears(-YearsKept);
        var first = Math.Clamp(latest.IndexOf(firstDay), 0, latest.Count);
        json.WriteString("start", latest.DateAt(first).Iso());
        json.WriteNumber("stepDays", latest.StepDays);
        json.WritePropertyName("latest");
        json.WriteRoundedValues(latest.Values[first..]);
        json.WriteStartArray("known");
        foreach (var signal in known)
        {
            if (signal is null)
            {
                json.WriteNullValue();
            }
            else
            {
                WriteDifferences(json, signal.Series.GetValueOrDefault(place), latest, first);
            }
        }

        json.WriteEndArray();
    }

    private static void WriteDifferences(Utf8JsonWriter json, TimeSeries? then, TimeSeries latest, int first)
    {
        var last = then?.LastObservedDate is { } date ? latest.IndexOf(date) : first - 1;
        json.WriteStartObject();
        json.WriteNumber("count", Math.Max(0, last - first + 1));
        json.WriteStartArray("differences");
        for (var i = first; i <= last; i++)
        {
            var value = then![latest.DateAt(i)];
            if (!value.Equals(latest[i]))
            {
                json.WriteRoundedValues([i - first, value]);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
