using Flusion.Evaluation;
using Flusion.Models.Research.Regimes;

namespace Flusion.Studies.Lab;

/// <summary>What one competitor said about a task, and how that scored.</summary>
/// <param name="Score">The score of a quantile forecast.</param>
/// <param name="FitFailed">Whether the moving average stood in.</param>
internal sealed record LabEntry(TaskScore Score, bool FitFailed = false)
{
    public QuantilePrediction Prediction => Score.Quantiles!;

    public double Point => Prediction.At(0.5);

    public double Lower95 => Prediction.At(0.025);

    public double Upper95 => Prediction.At(0.975);
}

/// <summary>One day of one outbreak, as forecast from one origin, with each competitor's entry by name.</summary>
/// <param name="Outbreak">The outbreak.</param>
/// <param name="Position">Its position among those of its file.</param>
/// <param name="Origin">The first day that the models did not see.</param>
/// <param name="Horizon">Days after the last one that they saw.</param>
internal sealed record LabTask(Outbreak Outbreak, int Position, int Origin, int Horizon)
{
    public ForecastTask Task { get; } = OutbreakRounds.TaskOf(Position, Origin, Horizon);

    /// <summary>The day that is forecast.</summary>
    public int Day => Origin + Horizon - 1;

    public double Observed => Outbreak.Hospitalised[Day];

    /// <summary>Whether there were enough patients at the origin for it to count in ranks.</summary>
    public required bool IsScored { get; init; }

    public required bool IsTraining { get; init; }

    /// <summary>The regime at the origin as known in hindsight, which groups the results.</summary>
    public required Regime Regime { get; init; }

    /// <summary>The regime as it could be told at the time, which a forecast may use.</summary>
    public required Regime KnownRegime { get; init; }

    public OrderedDictionary<string, LabEntry> Entries { get; } = [];

    public bool HasAll(IEnumerable<string> competitors) => competitors.All(Entries.ContainsKey);
}
