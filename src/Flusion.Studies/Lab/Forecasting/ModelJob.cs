using Flusion.IO.Runs;
using Flusion.Pipeline.Configuration;

namespace Flusion.Studies.Lab;

/// <summary>One model's forecasts of one file's outbreaks, which are kept between runs.</summary>
/// <param name="Design">The run.</param>
/// <param name="Set">The outbreaks.</param>
/// <param name="Model">The model.</param>
/// <param name="SamplingDays">Covariates are known on one day in this many.</param>
internal sealed record ModelJob(LabDesign Design, OutbreakSet Set, LabModel Model, int SamplingDays = 1)
{
    public string Name
    {
        get
        {
            var thinning = SamplingDays == 1 ? "" : $"-every-{SamplingDays.Text()}";
            return $"{Set.Digest[..12]}/{Model.Name}{thinning}";
        }
    }

    private LabOptions Options => Design.Options;

    private PipelineConfiguration Configuration => Design.Lineup.Configuration;

    private string File => $"forecasts/{Name}.csv.gz";

    public bool IsDone(RunFolder folder) => folder.Finished(Name, Fingerprint()) is not null;

    public void Run(RunFolder folder, Workers workers, IRunLog log)
    {
        var forecasts = Model.NeedsTraining ? CrossValidate(workers) : Forecast([.. Set.Positions], [], workers);
        if (forecasts.Forecasts.Count == 0 && forecasts.WhyLeftOut is not null)
        {
            log.Warn($"{Model.Name} made no forecast of {Set.File.Path}: {forecasts.WhyLeftOut}.");
        }

        OutbreakForecastFile.Write(folder.PathTo(File), forecasts);
        var record = new RunRecord
        {
            Version = ProgramVersion.Release,
            Fingerprint = Fingerprint(),
            Seed = Options.Seed,
            Inputs = [Set.File],
        };
        folder.Finish(Name, record, [folder.PathTo(File)]);
    }

    public OutbreakForecasts Read(RunFolder folder) => OutbreakForecastFile.Read(Path.Combine(folder.Root, File));

    /// <summary>All that the forecasts depend on. Those of most models outlast a change of seed and split.</summary>
    private string Fingerprint()
    {
        List<string> parts =
        [
            ProgramVersion.Build,
            Configuration.ResolvedText(Model.ConfiguredName),
            .. Configuration.FileChecksumsBehind(Model.ConfiguredName),
            FormattableString.Invariant($"{Set.Digest} {Set.Population} {Options.Published} {Options.OriginDays}"),
            string.Join(' ', Options.Horizons),
        ];
        if (Model.MayUseSeed)
        {
            parts.Add(Options.Seed.Text());
        }

        if (Model.NeedsTraining)
        {
            parts.AddRange(Design.Sets.Select(set => $"{set.Digest} {string.Join(',', set.Training.Order())}"));
        }

        return Checksum.OfText(parts);
    }

    /// <summary>
    /// No outbreak is forecast by a model that was trained on it. The held-out outbreaks are forecast from all training
    /// outbreaks, and each half of those from the other half, so that the ensembles learn the skill on unseen data.
    /// </summary>
    private OutbreakForecasts CrossValidate(Workers workers)
    {
        const int HeldOut = -1;
        var seed = Options.RunSeed.For(Model.Name);
        var training = Design.TrainingOutbreaks.OrderBy(outbreak => seed.For(outbreak.Name).Value).ToList();
        var foldOf = training.Index().ToDictionary(entry => entry.Item, entry => entry.Index % 2);
        var folds = Set.Positions.GroupBy(position => foldOf.GetValueOrDefault(Set.Outbreaks[position], HeldOut));

        var forecasts = new List<OutbreakForecasts>();
        foreach (var fold in folds)
        {
            var others = training.FindAll(outbreak => foldOf[outbreak] != fold.Key);
            if (others.Count > 0)
            {
                forecasts.Add(Forecast([.. fold], others, workers));
            }
        }

        return OutbreakForecasts.Join(forecasts);
    }

    private OutbreakForecasts Forecast(List<int> positions, List<Outbreak> training, Workers workers)
    {
        using var catalog = new LabCatalog(Configuration, Options, Set.Covariates, training, workers);
        var replay = new OutbreakReplay(Set, positions, Options, workers) { SamplingDays = SamplingDays };
        return replay.Run(catalog.Member(Model.ConfiguredName));
    }
}
