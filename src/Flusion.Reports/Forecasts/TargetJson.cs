using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Writes one target: what it is called, and the packed forecasts and observations of each place.</summary>
internal sealed class TargetJson
{
    private const int ProbabilityDecimals = 4;

    private readonly DrawnTarget target;
    private readonly ForecastCollection forecasts;
    private readonly MessageWriter words;
    private readonly List<string> categories;
    private readonly Dictionary<string, int> categoryPositions;
    private readonly Dictionary<DateOnly, int> roundPositions;
    private readonly TargetHistory? history;
    private readonly HistoryJson? historyJson;

    public TargetJson(DrawnTarget target, ForecastCollection forecasts, MessageWriter words)
    {
        this.words = words;
        this.target = target;
        this.forecasts = forecasts;
        var named = Entries.Select(entry => entry.Forecast.Prediction).OfType<CategoryPrediction>();
        var order = forecasts.CategoryOrderOf(target.Name);
        categories = [.. named.SelectMany(prediction => prediction.Categories).Distinct().Order(order)];
        categoryPositions = PositionsOf(categories);
        roundPositions = PositionsOf(forecasts.Rounds);
        if (target.Shape == TargetShape.Series)
        {
            history = forecasts.HistoryOf(target.Name, target.OtherIds);
            historyJson = history is null ? null : new HistoryJson(history, forecasts.Rounds);
        }
    }

    /// <summary>The median and the ends of the 50, 80, 90, 95 and 98% intervals: half of all 23 levels.</summary>
    public static QuantileLevelSet DrawnLevels { get; } =
        new(0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975, 0.99);

    private IEnumerable<DrawnForecast> Entries => target.Places.SelectMany(place => place);

    /// <param name="json">Gets one object.</param>
    /// <param name="places">All places of the page. Those that the target lacks are null.</param>
    public void Write(Utf8JsonWriter json, IReadOnlyList<Location> places)
    {
        var models = Entries.Select(entry => entry.Model).Distinct().Order();
        var rounds = Entries.Select(entry => entry.Forecast.Task.ReferenceDate).Distinct().Order();
        var quantity = forecasts.QuantityOf(target.Name);
        var title = forecasts.TitleOf(target.Name) is { } plain ? plain + target.Label[target.Name.Length..] : null;

        json.WriteStartObject();
        json.WriteString("name", target.Label);
        json.WriteString("title", title ?? target.Label);
        json.WriteString("shape", target.Shape.ToString().ToLowerInvariant());
        json.WriteString("unit", quantity.Name.Capitalised());
        json.WriteQuantity("format", quantity);
        json.WriteBoolean("isAsOfNewestRound", history?.IsAsOfNewestRound == true);
        json.WriteStrings("categories", categories);
        json.WriteStrings("models", models.Select(model => forecasts.Models[model].ModelId));
        json.WriteStrings("rounds", rounds.Select(round => round.Iso()));
        WriteOpening(json, places);
        json.WriteStartArray("places");
        foreach (var place in places)
        {
            if (target.Places.Contains(place.Code))
            {
                json.WritePackedValue(packed => WritePlace(packed, place.Code));
            }
            else
            {
                json.WriteNullValue();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static Dictionary<T, int> PositionsOf<T>(IReadOnlyList<T> items)
        where T : notnull
    {
        var positions = new Dictionary<T, int>();
        for (var i = 0; i < items.Count; i++)
        {
            positions[items[i]] = i;
        }

        return positions;
    }

    private static double[] Quantiles(Prediction prediction)
    {
        if (prediction is SamplePrediction samples)
        {
            return SampleQuantile.SortAndRead([.. samples.Values], DrawnLevels);
        }

        var values = new double[DrawnLevels.Count];
        for (var i = 0; i < values.Length; i++)
        {
            var point = DrawnLevels[i] == QuantileLevel.Median ? prediction.Values[0] : double.NaN;
            values[i] = prediction is QuantilePrediction quantiles ? quantiles.At(DrawnLevels[i].Value) : point;
        }

        return values;
    }

    /// <summary>Views open on a model and a place that have a forecast in the target's last round.</summary>
    private void WriteOpening(Utf8JsonWriter json, IReadOnlyList<Location> places)
    {
        var newest = Entries.Where(entry => entry.Forecast.Task.ReferenceDate == target.LastRound).ToList();
        var model = newest.Min(entry => entry.Model);
        var forecast = newest
            .Where(entry => entry.Model == model)
            .Select(entry => entry.Forecast.Task.Location)
            .ToHashSet();
        var candidates = places.Select(place => place.Code).OrderByDescending(code => code == forecasts.LeadingPlace);
        json.WriteString("firstModel", forecasts.Models[model].ModelId);
        json.WriteString("firstPlace", candidates.First(forecast.Contains).Value);
    }

    private void WritePlace(Utf8JsonWriter json, LocationCode place)
    {
        json.WriteStartObject();
        historyJson?.WriteProperties(json, place);
        if (forecasts.AnswersOf(target.Name, place) is { } answers)
        {
            AnswerJson.WriteProperties(json, answers, history?.Latest.GetValueOrDefault(place) ?? [], words);
        }

        json.WriteStartArray("doubts");
        foreach (var doubt in forecasts.DoubtsOf(target.Name, place))
        {
            json.WriteStartObject();
            json.WriteString("date", doubt.Date.Iso());
            json.WriteRounded("value", doubt.Reported);
            json.WriteRounded("used", doubt.Used);
            json.WriteBoolean("isSerious", doubt.IsSerious);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("forecasts");
        foreach (var sameTask in target.Places[place].GroupBy(entry => (entry.Model, entry.Forecast.Task)))
        {
            // Quantiles say more than samples or a point, and the output types are declared in that order.
            WriteForecast(json, sameTask.MinBy(entry => entry.Forecast.Prediction.Type)!);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    // A row is: model, round, horizon, days from the round to the target date, values.
    private void WriteForecast(Utf8JsonWriter json, DrawnForecast entry)
    {
        var (task, prediction) = entry.Forecast;
        var daysAhead = task.TargetEndDate?.DayNumber - task.ReferenceDate.DayNumber;
        json.WriteStartArray();
        json.WriteNumberValue(entry.Model);
        json.WriteNumberValue(roundPositions[task.ReferenceDate]);
        json.WriteRoundedValue(task.Horizon ?? double.NaN);
        json.WriteRoundedValue(daysAhead ?? (7 * task.Horizon) ?? double.NaN);
        json.WriteRoundedValues(prediction is CategoryPrediction named ? Probabilities(named) : Quantiles(prediction));
        json.WriteEndArray();
    }

    private double[] Probabilities(CategoryPrediction prediction)
    {
        var probabilities = new double[categories.Count];
        Array.Fill(probabilities, double.NaN);
        for (var i = 0; i < prediction.Categories.Length; i++)
        {
            var position = categoryPositions[prediction.Categories[i]];
            probabilities[position] = Math.Round(prediction.Values[i], ProbabilityDecimals);
        }

        return probabilities;
    }
}
