using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Writes a series' thresholds and its peak for <c>Page/drawing/thresholds.js</c>.</summary>
internal static class AnswerJson
{
    /// <summary>No chart with thresholds shows more periods before its forecast.</summary>
    private const int MostPeriodsBefore = 100;

    /// <param name="json">Gets properties of the series' object.</param>
    /// <param name="answers">Its answers.</param>
    /// <param name="history">Its values, for whose dates the endemic channel is given too.</param>
    /// <param name="words">Names the thresholds.</param>
    public static void WriteProperties(
        Utf8JsonWriter json,
        SeriesAnswers answers,
        IReadOnlyList<Observation> history,
        MessageWriter words
    )
    {
        json.WriteStartArray("thresholds");
        foreach (var (threshold, steps) in answers.Thresholds)
        {
            json.WriteStartObject();
            json.WriteString("name", words.Statement(threshold.Label).Capitalised());
            WriteSteps(json, steps);
            if (threshold.ChannelAt is { } channelAt)
            {
                var past = history.TakeLast(MostPeriodsBefore).Select(value => value.Date);
                WriteChannel(json, past.Union(steps.Select(step => step.Date)).Order(), channelAt);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (answers.Peak?.Estimate is { } peak)
        {
            json.WriteStartObject("peak");
            json.WriteStrings("dates", new[] { peak.Earliest, peak.Date, peak.Latest }.Select(date => date.Iso()));
            json.WritePropertyName("heights");
            json.WriteRoundedValues([peak.Height.At(0.025), peak.Height.At(0.5), peak.Height.At(0.975)]);
            json.WriteEndObject();
        }
    }

    private static void WriteSteps(Utf8JsonWriter json, IEnumerable<StepChance> steps)
    {
        json.WriteStartArray("steps");
        foreach (var step in steps)
        {
            json.WriteStartObject();
            json.WriteString("date", step.Date.Iso());
            json.WriteRounded("limit", step.Limit);
            json.WriteRounded("chance", step.Chance);
            json.WriteRounded("soFar", step.ChanceSoFar);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteChannel(
        Utf8JsonWriter json,
        IEnumerable<DateOnly> dates,
        Func<DateOnly, UsualRange?> rangeAt
    )
    {
        json.WriteStartArray("channel");
        foreach (var date in dates)
        {
            if (rangeAt(date) is { } range)
            {
                json.WriteStartObject();
                json.WriteString("date", date.Iso());
                json.WritePropertyName("limits");
                json.WriteRoundedValues([Math.Max(0, range.Lower), range.Centre, range.Upper]);
                json.WriteEndObject();
            }
        }

        json.WriteEndArray();
    }
}
