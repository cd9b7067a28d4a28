namespace Flusion.Reports;

/// <summary>The shape of a target's forecasts, which decides the charts that suit it.</summary>
internal enum TargetShape
{
    /// <summary>A number for each step ahead.</summary>
    Series,

    /// <summary>One number for a season, such as the size of its peak.</summary>
    Season,

    /// <summary>Probabilities of categories.</summary>
    Categories,

    /// <summary>Cumulative probabilities.</summary>
    Cumulative,
}

/// <summary>A forecast, and its model's position in the list of models.</summary>
internal sealed record DrawnForecast(int Model, Forecast Forecast);

/// <summary>The forecasts of one target in one shape, by place.</summary>
internal sealed record DrawnTarget(
    string Name,
    OtherTaskIds? OtherIds,
    TargetShape Shape,
    ILookup<LocationCode, DrawnForecast> Places
)
{
    /// <summary>Its name in the page's address, which no other target has.</summary>
    public string Label { get; private init; } = OtherIds is null ? Name : $"{Name} ({OtherIds})";

    public DateOnly LastRound { get; } =
        Places.SelectMany(place => place).Max(entry => entry.Forecast.Task.ReferenceDate);

    public bool HasCategories => Shape is TargetShape.Categories or TargetShape.Cumulative;

    /// <summary>Series come first, and among them the target with the most forecasts.</summary>
    public static IReadOnlyList<DrawnTarget> Of(IReadOnlyList<ModelForecasts> models)
    {
        var entries = new List<DrawnForecast>();
        for (var model = 0; model < models.Count; model++)
        {
            entries.AddRange(models[model].Forecasts.Select(forecast => new DrawnForecast(model, forecast)));
        }

        var groups = entries
            .GroupBy(entry => KeyOf(entry.Forecast))
            .OrderBy(group => group.Key.Shape != TargetShape.Series)
            .ThenByDescending(group => group.Count())
            .ThenBy(group => group.Key.Shape)
            .ThenBy(group => $"{group.Key.Name} {group.Key.OtherIds}", StringComparer.Ordinal);
        var labels = new HashSet<string>();
        var targets = new List<DrawnTarget>();
        foreach (var group in groups)
        {
            var (name, otherIds, shape) = group.Key;
            var target = new DrawnTarget(name, otherIds, shape, group.ToLookup(entry => entry.Forecast.Task.Location));
            var withShape = $"{target.Label} ({shape.ToString().ToLowerInvariant()})";
            targets.Add(labels.Add(target.Label) ? target : target with { Label = withShape });
        }

        return targets;
    }

    private static Key KeyOf(Forecast forecast) => new(forecast.Task.Target, forecast.Task.OtherIds, ShapeOf(forecast));

    private static TargetShape ShapeOf(Forecast forecast) =>
        forecast.Prediction.Type switch
        {
            OutputType.Pmf => TargetShape.Categories,
            OutputType.Cdf => TargetShape.Cumulative,
            _ => forecast.Task is { TargetEndDate: null, Horizon: null } ? TargetShape.Season : TargetShape.Series,
        };

    private sealed record Key(string Name, OtherTaskIds? OtherIds, TargetShape Shape);
}
