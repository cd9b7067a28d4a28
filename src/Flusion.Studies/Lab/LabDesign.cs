namespace Flusion.Studies.Lab;

/// <summary>
/// A run of the lab with its inputs read and checked: who competes, on which outbreaks, trained on which.
/// </summary>
/// <param name="Options">What was asked for.</param>
/// <param name="Models">The competitors.</param>
/// <param name="Sets">
/// The outbreaks under study, then those of <see cref="LabOptions.Training"/> if they are needed.
/// </param>
internal sealed record LabDesign(LabOptions Options, LabModels Models, IReadOnlyList<OutbreakSet> Sets)
{
    public OutbreakSet Studied => Sets[0];

    /// <summary>
    /// The sets whose forecasts are needed. A separate training set is forecast only for ensembles to learn from.
    /// </summary>
    public IEnumerable<OutbreakSet> Forecast =>
        Models.Ensembles.Intersect(LabEnsembles.Learnt).Any() ? Sets : [Studied];

    /// <summary>The thinning experiment, which needs something to thin.</summary>
    public IEnumerable<LabPiece> ThinnedPieces =>
        from model in Models.Thinned
        where LabModels.Build(model, Studied.Covariates, Options.Published).CovariateSignals.Any()
        from days in Options.Thinning.Where(days => days > 1).Distinct().Order()
        select new LabPiece(this, Studied, model, days);

    public IReadOnlyList<LabPiece> Pieces =>
        [
            .. Forecast.SelectMany(set => Models.Members.Select(model => new LabPiece(this, set, model))),
            .. ThinnedPieces,
        ];

    public static LabDesign Read(LabOptions options, IRunLog log)
    {
        // A misspelt name should not wait for the files.
        LabModels.Choose(options.Models, options.Published, canTrain: true);
        var studied = OutbreakSet.Read(options.Outbreaks, options.Population, "--population", options);
        var canTrain = options.Training is not null || studied.Outbreaks.Count > 1;
        var models = LabModels.Choose(options.Models, options.Published, canTrain);
        if (!canTrain && options.Models.Count == 0)
        {
            log.Note(
                "One series gives nothing to train on. Add --train FILE for GBQ and the ensembles with learnt weights."
            );
        }

        if (studied.Covariates.Length < 2)
        {
            log.Warn(
                "Not every outbreak has the columns infectious and mobility. "
                    + $"Covariates in use: {Wording.List(studied.Covariates)}."
            );
        }

        if (!models.NeedsTraining)
        {
            return new LabDesign(options, models, [studied]);
        }

        if (options.Training is null)
        {
            return new LabDesign(options, models, [studied.Halved(new Seed((ulong)options.Seed).For("split"))]);
        }

        var training = OutbreakSet.Read(options.Training, options.TrainingPopulation, "--train-population", options);
        var seen = studied.Outbreaks.FirstOrDefault(outbreak =>
            outbreak.Hospitalised.Max() >= Math.Max(1, options.MinPatients)
            && training.Outbreaks.Any(other => other.Hospitalised.SequenceEqual(outbreak.Hospitalised))
        );
        return seen is null && training.Digest != studied.Digest
            ? new LabDesign(options, models, [studied, training with { Training = training.Positions.ToHashSet() }])
            : throw new InputException(
                new SourceLine(options.Training),
                $"outbreak {(seen ?? studied.Outbreaks[0]).Name} is among those to train on, "
                    + "so its scores would mean nothing.",
                "Train on other outbreaks, or leave out --train to split one file in two."
            );
    }
}
