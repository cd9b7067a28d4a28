using System.Text.Json;
using System.Text.RegularExpressions;

namespace Flusion.Reports;

/// <summary>
/// Writes forecasts for <c>Page/data/forecasts.js</c>. Names are plain; the numbers of each target and place are
/// packed.
/// </summary>
internal static partial class ForecastJson
{
    private const int ProbabilityDecimals = 4;

    // The median and the ends of the 50, 80, 90, 95 and 98% intervals: half the size of all 23 levels.
    private static readonly QuantileLevelSet DrawnLevels = new(
        0.01,
        0.025,
        0.05,
        0.1,
        0.25,
        0.5,
        0.75,
        0.9,
        0.95,
        0.975,
        0.99
    );

    public static void Write(Utf8JsonWriter json, ForecastCollection forecasts)
    {
        var places = forecasts
            .Targets.SelectMany(target => target.Places.Select(place => place.Key))
            .Distinct()
            .Select(code => forecasts.Geography[code])
            .OrderByDescending(place => place.Scale)
            .ThenBy(
                place => Number().Replace(place.Name, digits => digits.Value.PadLeft(10, '0')),
                StringComparer.OrdinalIgnoreCase
            )
            .ThenBy(place => place.Code, LocationCode.Order)
            .ToList();
        json.WriteStartObject();
        json.WriteStrings("models", forecasts.Models.Select(model => model.ModelId));
        json.WriteStrings("compared", forecasts.Compared);
        json.WritePropertyName("levels");
        WriteNumbers(json, DrawnLevels.Values);
        WriteRounds(json, forecasts);
        WritePlaces(json, places);
        json.WriteStartArray("targets");
        foreach (var target in forecasts.Targets)
        {
            WriteTarget(json, target, forecasts, places);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void WriteNumbers(Utf8JsonWriter json, ReadOnlySpan<double> values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            json.WriteRoundedValue(value);
        }

        json.WriteEndArray();
    }

    // Padded, Region 10 sorts after Region 9.
    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    private static void WriteRounds(Utf8JsonWriter json, ForecastCollection forecasts)
    {
        json.WriteStartArray("rounds");
        foreach (var round in forecasts.Rounds)
        {
            json.WriteStartObject();
            json.WriteString("date", round.Iso());
            json.WriteString("cutoff", round.AddDays(-7 * forecasts.Calendar.CutoffWeeks).Iso());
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
            var tile = tiles[place.Code];
            json.WriteStartObject();
            json.WriteString("code", place.Code.Value);
            json.WriteString("name", place.Name);
            json.WriteString("short", tile.Label);
            json.WriteNumber("row", tile.Row);
            json.WriteNumber("column", tile.Column);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteTarget(
        Utf8JsonWriter json,
        DrawnTarget target,
        ForecastCollection forecasts,
        List<Location> places
    )
    {
        var entries = target.Places.SelectMany(place => place);
        var history = forecasts.HistoryOf(target.Name, target.OtherIds);
        var drawnHistory =
            history is not null && target.Shape == TargetShape.Series
                ? new HistoryJson(history, forecasts.Rounds)
                : null;
        var categories = entries
            .Select(entry => entry.Forecast.Prediction)
            .OfType<CategoryPrediction>()
            .SelectMany(prediction => prediction.Categories)
            .Distinct()
            .Order(forecasts.CategoryOrderOf(target.Name))
            .ToList();
        var positions = categories.Index().ToDictionary(category => category.Item, category => category.Index);
        var rounds = forecasts.Rounds.Index().ToDictionary(round => round.Item, round => round.Index);

        json.WriteStartObject();
        json.WriteString("name", target.Label);
        json.WriteString("shape", target.Shape.ToString().ToLowerInvariant());
        json.WriteString("unit", forecasts.UnitOf(target.Name) ?? target.Label);
        json.WriteStrings("categories", categories);
        json.WriteStrings(
            "models",
            entries.Select(entry => entry.Model).Distinct().Order().Select(model => forecasts.Models[model].ModelId)
        );
        json.WriteStrings(
            "rounds",
            entries.Select(entry => entry.Forecast.Task.ReferenceDate).Distinct().Order().Select(round => round.Iso())
        );
        json.WriteStartArray("places");
        foreach (var place in places)
        {
            if (!target.Places.Contains(place.Code))
            {
                json.WriteNullValue();
                continue;
            }

            json.WritePackedValue(packed =>
            {
                packed.WriteStartObject();
                drawnHistory?.WriteProperties(packed, place.Code);
                WriteForecasts(packed, target.Places[place.Code], rounds, positions);
                packed.WriteEndObject();
            });
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    // A row is: model, round, horizon, days from the round to the target date, values.
    private static void WriteForecasts(
        Utf8JsonWriter json,
        IEnumerable<(int Model, Forecast Forecast)> entries,
        Dictionary<DateOnly, int> rounds,
        Dictionary<string, int> categories
    )
    {
        json.WriteStartArray("forecasts");
        foreach (var sameTask in entries.GroupBy(entry => (entry.Model, entry.Forecast.Task)))
        {
            // Quantiles say more than samples or a point, and the output types are declared in that order.
            var prediction = sameTask.Select(entry => entry.Forecast.Prediction).MinBy(prediction => prediction.Type)!;
            var (model, task) = sameTask.Key;
            json.WriteStartArray();
            json.WriteNumberValue(model);
            json.WriteNumberValue(rounds[task.ReferenceDate]);
            json.WriteRoundedValue(task.Horizon ?? double.NaN);
            json.WriteRoundedValue(
                (task.TargetEndDate?.DayNumber - task.ReferenceDate.DayNumber) ?? (7 * task.Horizon) ?? double.NaN
            );
            WriteNumbers(
                json,
                prediction is CategoryPrediction named ? Probabilities(named, categories) : Quantiles(prediction)
            );
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static double[] Quantiles(Prediction prediction) =>
        prediction switch
        {
            QuantilePrediction quantiles => [.. DrawnLevels.Select(level => quantiles.At(level.Value))],
            SamplePrediction samples => SampleQuantile.SortAndRead([.. samples.Values], DrawnLevels),
            _ => [.. DrawnLevels.Select(level => level == QuantileLevel.Median ? prediction.Values[0] : double.NaN)],
        };

    private static double[] Probabilities(CategoryPrediction prediction, Dictionary<string, int> positions)
    {
        var probabilities = new double[positions.Count];
        Array.Fill(probabilities, double.NaN);
        for (var i = 0; i < prediction.Categories.Length; i++)
        {
            probabilities[positions[prediction.Categories[i]]] = Math.Round(prediction.Values[i], ProbabilityDecimals);
        }

        return probabilities;
    }
}
