namespace Flusion.Studies.Lab;

/// <summary>A model's mean WIS at the shortest horizon, when its covariates are known on one day in so many.</summary>
internal sealed record ThinnedScore(string Model, int SamplingDays, double MeanWis);

/// <summary>Competitors ranked against each other on some of the outbreaks.</summary>
internal sealed record Contest(string Name, IReadOnlyList<Standing> Standings)
{
    public const string HeldOut = "held_out";
    public const string AllOutbreaks = "all_outbreaks";
}

/// <summary>All that a run of the lab found.</summary>
/// <param name="Design">The run.</param>
/// <param name="Tasks">
/// The tasks of the outbreaks under study. Ensembles have entries on the held-out ones only.
/// </param>
/// <param name="Ensembles">The ensembles, with their weights.</param>
/// <param name="Thinning">The experiment with thinned inputs.</param>
internal sealed record LabResults(
    LabDesign Design,
    IReadOnlyList<LabTask> Tasks,
    IReadOnlyList<LabEnsemble> Ensembles,
    IReadOnlyList<ThinnedScore> Thinning
)
{
    /// <summary>
    /// Everyone on the held-out outbreaks; then, if some were trained on, the models that need no training on all.
    /// </summary>
    public IReadOnlyList<Contest> Contests { get; } = ContestsOf(Design.Models, Tasks);

    public IEnumerable<LabEnsemble> LearntEnsembles => Ensembles.Where(ensemble => ensemble.Model.NeedsTraining);

    /// <summary>How much the models disagreed about each scored task, and how wrong their median was.</summary>
    public IEnumerable<(int Horizon, SpreadAndError Task)> Spread()
    {
        var members = Design.Models.MemberNames;
        foreach (var task in Tasks.Where(task => task.IsScored && task.HasAll(members)))
        {
            double[] points = [.. members.Select(member => task.Entries[member].Point)];
            if (SpreadAndError.Of(points, task.Observed) is { } spread)
            {
                yield return (task.Horizon, spread);
            }
        }
    }

    private static List<Contest> ContestsOf(LabModels models, IReadOnlyList<LabTask> tasks)
    {
        bool HasEntry(string model) => tasks.Any(task => task.Entries.ContainsKey(model));
        List<string> Entered(IEnumerable<LabModel> some) => [.. some.Select(model => model.Name).Where(HasEntry)];

        var everyone = Entered(models.All);
        if (!tasks.Any(task => task.IsTraining))
        {
            return [new Contest(Contest.AllOutbreaks, Standing.Of(everyone, tasks))];
        }

        var untrained = Entered(models.Members.Where(model => !model.NeedsTraining));
        return
        [
            new Contest(Contest.HeldOut, Standing.Of(everyone, tasks.Where(task => !task.IsTraining))),
            new Contest(Contest.AllOutbreaks, Standing.Of(untrained, tasks)),
        ];
    }
}
