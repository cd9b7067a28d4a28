using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Writes a place's latest values once, and for each round only the values that were different then.</summary>
internal sealed class HistoryJson(TargetHistory history, IReadOnlyList<DateOnly> rounds)
{
    // No chart looks further back than the five seasons before a round's own.
    private const int YearsKept = 6;

    // That is three years of days, of which charts show two beside the present one.
    private const int MostEarlierValues = 1100;

    private readonly List<Signal?> known = [.. rounds.Select(history.KnownIn)];

    public void WriteProperties(Utf8JsonWriter json, LocationCode place)
    {
        if (ValuesOf(place) is not [var first, ..] values)
        {
            return;
        }

        // Months differ in length, and so do some weeks.
        json.WriteString("start", first.Date.Iso());
        json.WritePropertyName("daysApart");
        json.WriteRoundedValues([.. values.Zip(values.Skip(1), (from, to) => to.Date.DayNumber - from.Date.DayNumber)]);
        json.WritePropertyName("latest");
        json.WriteRoundedValues([.. values.Select(observation => observation.Value)]);
        json.WriteStartArray("known");
        foreach (var signal in known)
        {
            if (signal is null)
            {
                json.WriteNullValue();
            }
            else
            {
                WriteDifferences(json, signal.Series.GetValueOrDefault(place), values);
            }
        }

        json.WriteEndArray();
    }

    private static void WriteDifferences(Utf8JsonWriter json, TimeSeries? then, List<Observation> latest)
    {
        var count = latest.FindLastIndex(observation => observation.Date <= then?.LastObservedDate) + 1;
        json.WriteStartObject();
        json.WriteNumber("count", count);
        json.WriteStartArray("differences");
        for (var i = 0; i < count; i++)
        {
            var value = then![latest[i].Date];
            if (!value.Equals(latest[i].Value))
            {
                json.WriteRoundedValues([i, value]);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>The values that charts can reach, with gaps for any later dates that only a release has.</summary>
    private List<Observation> ValuesOf(LocationCode place)
    {
        if (history.Latest.GetValueOrDefault(place) is not [.., var last] latest)
        {
            return [];
        }

        var tooOld = latest.Count(observation => observation.Date < rounds[0].AddYears(-YearsKept));
        var tooMany = latest.Count(observation => observation.Date < rounds[0]) - MostEarlierValues;
        var longest = known.Select(then => then?.Series.GetValueOrDefault(place)).MaxBy(then => then?.LastObservedDate);
        var later = longest?.Observed().Where(observation => observation.Date > last.Date) ?? [];
        return [.. latest.Skip(Math.Max(tooOld, tooMany)), .. later.Select(each => each with { Value = double.NaN })];
    }
}
