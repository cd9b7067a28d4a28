using Flusion.Evaluation;
using Flusion.Models.Research.Regimes;

namespace Flusion.Studies.Lab;

/// <summary>Every task of a set of outbreaks that has an outcome, with the entries that have been scored.</summary>
internal sealed class Scoreboard
{
    private const double GenerationSpread = 0.75;

    private static readonly Scorer Scorer = new() { SumsWisByLevel = true };

    private readonly OrderedDictionary<ForecastTask, LabTask> tasks = [];
    private readonly OutbreakSet set;
    private readonly LabOptions options;
    private readonly CoriEstimator cori;
    private readonly Truth truth;

    public Scoreboard(OutbreakSet set, LabOptions options)
    {
        this.set = set;
        this.options = options;
        cori = new CoriEstimator(options.GenerationDays, GenerationSpread * options.GenerationDays);
        truth = Truth.Of(
            set.SignalOf(OutbreakRounds.Patients, SignalUnit.Count, set.Positions, outbreak => outbreak.Hospitalised)
        );
        foreach (var (position, outbreak) in set.Outbreaks.Index())
        {
            foreach (var origin in options.OriginsOf(outbreak))
            {
                AddTasks(position, origin);
            }
        }
    }

    /// <summary>By outbreak, origin and horizon.</summary>
    public IReadOnlyList<LabTask> Tasks => tasks.Values;

    /// <summary>Scores forecasts without entering them.</summary>
    public Dictionary<ForecastTask, TaskScore> Score(string model, IReadOnlyList<Forecast> forecasts) =>
        Scorer.Score(new ModelForecasts(model, forecasts), truth).Scores.ToDictionary(score => score.Task);

    /// <summary>Scores a competitor's forecasts, and enters them for their tasks.</summary>
    public void Enter(string model, IReadOnlyList<Forecast> forecasts, IReadOnlySet<ForecastTask>? failedFits = null)
    {
        foreach (var (task, score) in Score(model, forecasts))
        {
            if (tasks.TryGetValue(task, out var labTask))
            {
                labTask.Entries[model] = new LabEntry(score, failedFits?.Contains(task) == true);
            }
        }
    }

    private void AddTasks(int position, int origin)
    {
        var outbreak = set.Outbreaks[position];

        // Without new cases, the number ill stands in: it grows and falls at the same rate, a little later.
        var incidence = outbreak.Cases ?? outbreak.Infectious ?? outbreak.Hospitalised;
        var estimated = Regime.Of(cori.Latest(incidence.AsSpan(0, origin)));
        var reproduction = outbreak.Reproduction?[origin] ?? double.NaN;
        var actual = double.IsNaN(reproduction) ? estimated : Regime.Of(reproduction);
        var patients = outbreak.Hospitalised.Skip(origin).FirstOrDefault(value => !double.IsNaN(value));
        foreach (var horizon in options.Horizons)
        {
            var task = new LabTask(outbreak, position, origin, horizon)
            {
                IsScored = patients >= options.MinPatients,
                IsTraining = set.Training.Contains(position),
                Regime = actual,
                KnownRegime = options.Published ? actual : estimated,
            };
            if (!double.IsNaN(task.Observed))
            {
                tasks[task.Task] = task;
            }
        }
    }
}
