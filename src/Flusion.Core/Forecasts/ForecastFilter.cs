namespace Flusion.Core;

/// <summary>Which forecasts a command works on. An empty list allows everything.</summary>
internal sealed record ForecastFilter
{
    public string? Target { get; init; }

    /// <summary>The reference dates.</summary>
    public DateRange Rounds { get; init; } = new();

    public IReadOnlyList<int> Horizons { get; init; } = [];

    /// <summary>Codes; a hub's reader also takes abbreviations and names.</summary>
    public IReadOnlyList<string> Locations { get; init; } = [];

    public IReadOnlyList<string> ExcludeLocations { get; init; } = [];

    public IReadOnlyList<string> Models { get; init; } = [];

    public IReadOnlyList<string> ExcludeModels { get; init; } = [];

    public IReadOnlyList<OutputType> OutputTypes { get; init; } = [];

    /// <summary>The share of all models' tasks that a model must have forecast.</summary>
    public double MinSubmitted { get; init; }

    public bool KeepsModel(string modelId) =>
        (Models.Count == 0 || Models.Contains(modelId)) && !ExcludeModels.Contains(modelId);

    public bool KeepsType(OutputType type) => OutputTypes.Count == 0 || OutputTypes.Contains(type);

    /// <summary>Whether a task passes in everything but its place.</summary>
    public bool KeepsAnywhere(ForecastTask task) =>
        (Target is null || Target == task.Target)
        && Rounds.Contains(task.ReferenceDate)
        && (Horizons.Count == 0 || (task.Horizon is { } horizon && Horizons.Contains(horizon)));

    public bool Keeps(ForecastTask task) =>
        KeepsAnywhere(task)
        && (Locations.Count == 0 || Locations.Contains(task.Location.Value))
        && !ExcludeLocations.Contains(task.Location.Value);

    /// <summary>Filters forecasts that are already in memory.</summary>
    public IReadOnlyList<ModelForecasts> Apply(IEnumerable<ModelForecasts> models) =>
        WithEnoughTasks([
            .. models
                .Where(model => KeepsModel(model.ModelId))
                .Select(model =>
                    model with
                    {
                        Forecasts =
                        [
                            .. model.Forecasts.Where(each => Keeps(each.Task) && KeepsType(each.Prediction.Type)),
                        ],
                    }
                )
                .Where(model => model.Forecasts.Count > 0),
        ]);

    /// <summary>The models that reach <see cref="MinSubmitted"/>.</summary>
    /// <param name="models">The candidates, whose tasks together are the whole.</param>
    /// <param name="counts">Which tasks count, such as those with an observation; all if null.</param>
    public IReadOnlyList<ModelForecasts> WithEnoughTasks(
        IReadOnlyList<ModelForecasts> models,
        Func<ForecastTask, bool>? counts = null
    )
    {
        if (MinSubmitted <= 0)
        {
            return models;
        }

        HashSet<ForecastTask> TasksOf(ModelForecasts model) =>
            [.. model.Forecasts.Select(forecast => forecast.Task).Where(task => counts?.Invoke(task) ?? true)];

        var all = new HashSet<ForecastTask>();
        var submitted = new List<int>();
        foreach (var own in models.Select(TasksOf))
        {
            all.UnionWith(own);
            submitted.Add(own.Count);
        }

        return [.. models.Where((_, index) => SubmittedShare.Reaches(submitted[index], all.Count, MinSubmitted))];
    }
}
