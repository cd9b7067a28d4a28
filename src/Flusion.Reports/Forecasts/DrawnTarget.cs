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

/// <summary>
/// The forecasts of one target in one shape, by place. <c>Model</c> is a position in the list of models.
/// </summary>
internal sealed record DrawnTarget(
    string Name,
    OtherTaskIds? OtherIds,
    TargetShape Shape,
    ILookup<LocationCode, (int Model, Forecast Forecast)> Places
)
{
    /// <summary>Its name in menus, which no other target has.</summary>
    public string Label { get; private init; } = OtherIds is null ? Name : $"{Name} ({OtherIds})";

    public DateOnly LastRound { get; } = Places.Max(place => place.Max(entry => entry.Forecast.Task.ReferenceDate));

    public bool HasCategories => Shape is TargetShape.Categories or TargetShape.Cumulative;

    /// <summary>Series come first, and among them the target with the most forecasts.</summary>
    public static IReadOnlyList<DrawnTarget> Of(IReadOnlyList<ModelForecasts> models)
    {
        var labels = new HashSet<string>();
        return
        [
            .. models
                .SelectMany((model, index) => model.Forecasts.Select(forecast => (Model: index, Forecast: forecast)))
                .GroupBy(entry =>
                    (entry.Forecast.Task.Target, entry.Forecast.Task.OtherIds, Shape: ShapeOf(entry.Forecast))
                )
                .OrderBy(group => group.Key.Shape != TargetShape.Series)
                .ThenByDescending(group => group.Count())
                .ThenBy(group => group.Key.Shape)
                .ThenBy(group => $"{group.Key.Target} {group.Key.OtherIds}", StringComparer.Ordinal)
                .Select(group => new DrawnTarget(
                    group.Key.Target,
                    group.Key.OtherIds,
                    group.Key.Shape,
                    group.ToLookup(entry => entry.Forecast.Task.Location)
                ))
                .Select(target =>
                    labels.Add(target.Label)
                        ? target
                        : target with
                        {
                            Label = $"{target.Label} ({target.Shape.ToString().ToLowerInvariant()})",
                        }
                ),
        ];
    }

    private static TargetShape ShapeOf(Forecast forecast) =>
        forecast.Prediction.Type switch
        {
            OutputType.Pmf => TargetShape.Categories,
            OutputType.Cdf => TargetShape.Cumulative,
            _ => forecast.Task is { TargetEndDate: null, Horizon: null } ? TargetShape.Season : TargetShape.Series,
        };
}
