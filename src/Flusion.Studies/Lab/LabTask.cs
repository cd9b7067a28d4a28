using Flusion.Evaluation;

namespace Flusion.Studies.Lab;

/// <summary>What one competitor said about a task, and how that scored.</summary>
internal sealed record LabEntry(QuantilePrediction Prediction, double Observed, bool FitFailed = false)
{
    public double Point => Prediction.At(0.5);

    public double AbsoluteError { get; init; } = Math.Abs(Prediction.At(0.5) - Observed);

    public double Wis { get; init; } = WeightedIntervalScore.Of(Prediction, Observed);

    public bool Covers95 => QuantileCalibration.IntervalCovers(Prediction, 0.95, Observed) == true;
}

/// <summary>One day of one outbreak, as forecast from one origin, with each competitor's entry by name.</summary>
internal sealed record LabTask(Outbreak Outbreak, int Origin, int Horizon)
{
    public double Observed => Outbreak.Hospitalised[Origin + Horizon - 1];

    /// <summary>Whether there were enough patients at the origin for it to count in ranks.</summary>
    public required bool IsScored { get; init; }

    public required bool IsTraining { get; init; }

    /// <summary>The regime at the origin as known in hindsight, which groups the results.</summary>
    public required Regime Regime { get; init; }

    /// <summary>The regime as it could be told at the time, which a forecast may use.</summary>
    public required Regime KnownRegime { get; init; }

    public OrderedDictionary<string, LabEntry> Entries { get; } = [];

    /// <summary>Every task of a set that has an outcome, with the models' entries.</summary>
    public static List<LabTask> Of(
        OutbreakSet set,
        LabOptions options,
        IEnumerable<(string Model, IReadOnlyList<OutbreakForecast> Forecasts)> models
    )
    {
        var cori = new CoriEstimator(options.GenerationDays, 0.75 * options.GenerationDays);
        var tasks = new OrderedDictionary<(int Outbreak, int Origin, int Horizon), LabTask>();
        foreach (var (position, outbreak) in set.Outbreaks.Index())
        {
            foreach (var origin in options.OriginsOf(outbreak))
            {
                // Without new cases, the number ill stands in: it grows and falls at the same rate, a little later.
                var estimated = Regime.Of(
                    cori.Latest((outbreak.Cases ?? outbreak.Infectious ?? outbreak.Hospitalised).AsSpan(0, origin))
                );
                var actual = outbreak.Reproduction?[origin] is double reproduction and not double.NaN
                    ? Regime.Of(reproduction)
                    : estimated;
                foreach (
                    var horizon in options.Horizons.Where(horizon =>
                        !double.IsNaN(outbreak.Hospitalised[origin + horizon - 1])
                    )
                )
                {
                    tasks[(position, origin, horizon)] = new LabTask(outbreak, origin, horizon)
                    {
                        IsScored =
                            outbreak.Hospitalised.Skip(origin).First(patients => !double.IsNaN(patients))
                            >= options.MinPatients,
                        IsTraining = set.Training.Contains(position),
                        Regime = actual,
                        KnownRegime = options.Published ? actual : estimated,
                    };
                }
            }
        }

        foreach (var (model, forecasts) in models)
        {
            foreach (var forecast in forecasts)
            {
                if (tasks.TryGetValue((forecast.Outbreak, forecast.Origin, forecast.Horizon), out var task))
                {
                    task.Entries[model] = new LabEntry(forecast.Prediction, task.Observed, forecast.FitFailed);
                }
            }
        }

        return [.. tasks.Values];
    }

    public bool HasAll(IEnumerable<string> competitors) => competitors.All(Entries.ContainsKey);
}
