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
/// <param name="Ensembles">What the ensembles learnt.</param>
/// <param name="Thinning">The experiment with thinned inputs.</param>
internal sealed record LabResults(
    LabDesign Design,
    IReadOnlyList<LabTask> Tasks,
    LabEnsembles Ensembles,
    IReadOnlyList<ThinnedScore> Thinning
)
{
    /// <summary>
    /// Everyone on the held-out outbreaks; then, if some were trained on, the models that learn nothing on all.
    /// </summary>
    public IReadOnlyList<Contest> Contests { get; } = ContestsOf(Design.Models, Tasks);

    public IEnumerable<(int Horizon, SpreadAndError Task)> Spread =>
        from task in Tasks
        where task.IsScored && task.HasAll(Design.Models.Members)
        let found = SpreadAndError.Of(
            [.. Design.Models.Members.Select(member => task.Entries[member].Point)],
            task.Observed
        )
        where found is not null
        select (task.Horizon, found.Value);

    private static List<Contest> ContestsOf(LabModels models, IReadOnlyList<LabTask> tasks)
    {
        var entered = models
            .Members.Concat(models.Ensembles)
            .Where(name => tasks.Any(task => task.Entries.ContainsKey(name)))
            .ToList();
        if (!tasks.Any(task => task.IsTraining))
        {
            return [new Contest(Contest.AllOutbreaks, Standing.Of(entered, tasks))];
        }

        return
        [
            new Contest(Contest.HeldOut, Standing.Of(entered, tasks.Where(task => !task.IsTraining))),
            new Contest(Contest.AllOutbreaks, Standing.Of([.. entered.Intersect(LabModels.Study)], tasks)),
        ];
    }
}
