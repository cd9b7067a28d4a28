using Flusion.Evaluation;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Studies.Lab;

/// <summary>An ensemble of the models of a run, with its weights.</summary>
/// <param name="Model">The ensemble.</param>
/// <param name="Members">The models that it combines, in the order of the weights.</param>
/// <param name="Weights">Fixed, or learnt from the training outbreaks.</param>
internal sealed record LabEnsemble(LabModel Model, IReadOnlyList<string> Members, WeightTable Weights)
{
    /// <summary>Applies an ensemble's rule to the scored tasks among <paramref name="training"/>.</summary>
    public static LabEnsemble Train(
        LabModel ensemble,
        LabModels models,
        IReadOnlyList<int> horizons,
        IEnumerable<LabTask> training,
        Workers workers
    )
    {
        var tasks = training.Where(task => task.IsScored && task.HasAll(models.MemberNames)).ToList();
        List<TaskScore> ScoresOf(string member) => tasks.ConvertAll(task => task.Entries[member].Score);

        var record = new TrackRecord(
            [.. models.Members.Select(member => member.ConfiguredName)],
            [.. models.MemberNames.Select(ScoresOf)]
        );
        var regimes = tasks.ToDictionary(task => task.Task, task => task.KnownRegime);
        var weights = WeightTable.Learn(ensemble.Ensemble!, horizons, record, task => regimes[task], workers);
        return new LabEnsemble(ensemble, models.MemberNames, weights);
    }

    /// <summary>Combines the tasks that all members have, at the horizons that have weights.</summary>
    /// <param name="tasks">The tasks.</param>
    /// <param name="published">Whether a regression may go below zero, as it does in the study.</param>
    public List<Forecast> Forecast(IEnumerable<LabTask> tasks, bool published)
    {
        var forecasts = new List<Forecast>();
        foreach (var task in tasks.Where(task => task.HasAll(Members)))
        {
            var predictions = Members.Select(member => task.Entries[member].Prediction).ToList();
            var combined = Weights.For(task.Horizon, task.KnownRegime)?.Combine(predictions, Model.Ensemble!.Method);
            if (combined is not null)
            {
                forecasts.Add(new Forecast(task.Task, published ? combined : Weighting.NotBelowZero(combined)));
            }
        }

        return forecasts;
    }
}
