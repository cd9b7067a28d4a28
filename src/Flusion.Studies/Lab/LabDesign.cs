namespace Flusion.Studies.Lab;

/// <summary>
/// A run of the lab with its inputs read and checked: who competes, on which outbreaks, trained on which.
/// </summary>
/// <param name="Options">What was asked for.</param>
/// <param name="Lineup">The configuration.</param>
/// <param name="Models">The competitors.</param>
/// <param name="Sets">
/// The outbreaks under study, then those of <see cref="LabOptions.Training"/> if they are needed.
/// </param>
internal sealed record LabDesign(
    LabOptions Options,
    LabLineup Lineup,
    LabModels Models,
    IReadOnlyList<OutbreakSet> Sets
)
{
    public OutbreakSet Studied => Sets[0];

    /// <summary>A separate training set is forecast only if ensembles are to learn from it.</summary>
    public IReadOnlyList<OutbreakSet> SetsToForecast => Models.LearnsWeights ? Sets : [Studied];

    public IEnumerable<Outbreak> TrainingOutbreaks =>
        from set in Sets
        from position in set.Training.Order()
        select set.Outbreaks[position];

    /// <summary>The days between samples of the covariates in the thinning experiment, apart from every day.</summary>
    public IReadOnlyList<int> SamplingDays => [.. Options.Thinning.Where(days => days > 1).Distinct().Order()];

    /// <summary>The models of the thinning experiment. One that reads no covariate has nothing to thin.</summary>
    public IEnumerable<LabModel> ThinnedModels =>
        Models.Members.Where(model =>
            SamplingDays.Count > 0 && Lineup.IsThinned(model) && model.Reads(Studied.Covariates)
        );

    /// <exception cref="InputException">A name or a file is wrong, or the two files share an outbreak.</exception>
    public static LabDesign Read(LabOptions options, LabLineup lineup, IRunLog log)
    {
        // A misspelt name should not wait for the files.
        lineup.Choose(options.Models, options.Published, canTrain: true);
        var studied = OutbreakSet.Read(options.Outbreaks, options.Population, "--population", options);
        var canTrain = options.Training is not null || studied.Outbreaks.Count > 1;
        var models = lineup.Choose(options.Models, options.Published, canTrain);
        if (!canTrain && options.Models.Count == 0)
        {
            log.Note(
                "One series gives nothing to train on. Add --train FILE for GBQ and the ensembles with learnt weights."
            );
        }

        if (studied.Covariates.Count < 2)
        {
            log.Warn(
                "Not every outbreak has the columns infectious and mobility. "
                    + $"Covariates in use: {Wording.List(studied.Covariates)}."
            );
        }

        return new LabDesign(
            options,
            lineup,
            models,
            models.NeedsTraining ? WithTraining(studied, options) : [studied]
        );
    }

    public List<ModelJob> Jobs()
    {
        var whole = from set in SetsToForecast from model in Models.Members select new ModelJob(this, set, model);
        var thinned =
            from model in ThinnedModels
            from days in SamplingDays
            select new ModelJob(this, Studied, model, days);
        return [.. whole, .. thinned];
    }

    private static List<OutbreakSet> WithTraining(OutbreakSet studied, LabOptions options)
    {
        if (options.Training is null)
        {
            return [studied.Halved(options.RunSeed.For("split"))];
        }

        var training = OutbreakSet.Read(options.Training, options.TrainingPopulation, "--train-population", options);

        // Two outbreaks that never took off may be alike by chance.
        bool TookOff(Outbreak outbreak) => outbreak.Hospitalised.Max() >= Math.Max(1, options.MinPatients);
        bool IsTrainedOn(Outbreak outbreak) =>
            training.Outbreaks.Any(other => other.Hospitalised.SequenceEqual(outbreak.Hospitalised));

        var repeated = studied.Outbreaks.Where(TookOff).FirstOrDefault(IsTrainedOn);
        if (repeated is not null || training.Digest == studied.Digest)
        {
            throw new InputException(
                new SourceLine(options.Training),
                $"outbreak {(repeated ?? studied.Outbreaks[0]).Name} is among those to train on, "
                    + "so its scores would mean nothing.",
                "Train on other outbreaks, or leave out --train to split one file in two."
            );
        }

        return [studied, training with { Training = training.Positions.ToHashSet() }];
    }
}
