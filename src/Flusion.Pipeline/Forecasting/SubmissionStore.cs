using Flusion.Hubs;
using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Models.Autoregression;
using Flusion.Models.Boosting;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Forecasting;

/// <summary>Writes submissions into a run's folder with their records, and tells which are there already.</summary>
internal sealed class SubmissionStore(ForecastRun run, RunFolder folder)
{
    public const string ImportanceFolder = "importance";

    public string PathOf(ModelName model, Round round) => run.WriterOf(round).PathOf(folder.Root, model, round.HubDate);

    /// <summary>
    /// The record of a submission that was made from the same inputs, configuration, seed and program.
    /// </summary>
    public RunRecord? Finished(ModelName model, Snapshot snapshot) =>
        folder.Finished(PieceOf(model, snapshot.Round), FingerprintOf(model, snapshot));

    /// <summary>
    /// The submission that an earlier run left for a round, whatever it was made from; null if there is none.
    /// </summary>
    public string? Earlier(ModelName model, Round round) =>
        File.Exists(PathOf(model, round)) ? PathOf(model, round) : null;

    /// <summary>Returns the files, the submission first.</summary>
    public IReadOnlyList<string> Write(Submission submission, Snapshot snapshot) =>
        Record(
            submission,
            snapshot,
            run.WriterOf(snapshot.Round).Write(folder.Claim(), submission.Model, submission.Forecasts).Single()
        );

    /// <summary>
    /// Writes what goes with a submission that has been written. Returns the files, the submission first.
    /// </summary>
    public IReadOnlyList<string> Record(Submission submission, Snapshot snapshot, string submissionPath)
    {
        var (model, date) = (submission.Model, snapshot.Round.HubDate);
        List<string> paths = [submissionPath];
        if (submission.Attachments<FeatureImportance>().Any())
        {
            paths.Add(folder.PathTo(Path.Combine(ImportanceFolder, $"{date.Iso()}-{model.Id}.csv")));
            TableWriter.WriteCsv(paths[^1], ImportanceTable(submission));
        }

        foreach (var (member, posterior) in submission.Attachments<ArxPosterior>())
        {
            paths.Add(folder.PathTo(Path.Combine("posteriors", $"{date.Iso()}-{run.NameOf(member).Id}.csv")));
            TableWriter.WriteCsv(paths[^1], posterior.ToTable());
        }

        foreach (var (member, boosters) in submission.Attachments<FittedBoosters>())
        {
            paths.Add(folder.PathTo(Path.Combine("boosters", $"{date.Iso()}-{run.NameOf(member).Id}.zip")));
            BoosterArchive.Write(paths[^1], boosters);
        }

        var configuration = WriteConfiguration(model);
        var record = new RunRecord
        {
            Version = ProgramVersion.Release,
            Fingerprint = FingerprintOf(model, snapshot),
            Seed = run.Configuration.Options.Seed,
            Configuration = configuration,
            ReferenceDate = date,
            FinalData = snapshot.UsesFinalData,
            Warnings = submission.Warnings,
            DoubtfulValues = SubmissionDoubts.ToRecord(submission.Doubts, snapshot.Geography),
            Inputs = snapshot.Inputs,
            Hub = run.Hub?.Files ?? [],
        };
        folder.Finish(PieceOf(model, snapshot.Round), record, paths);
        return paths;
    }

    /// <summary>
    /// Saves the configuration that gives a model's forecasts, and returns its path below the run's folder.
    /// </summary>
    public string WriteConfiguration(ModelName model)
    {
        var resolved = run.Configuration.ResolvedText(model.Model);
        var path = $"{RunFolder.RecordsFolder}/{model.Id}/pipeline-{Checksum.OfText(resolved)[..12]}.yaml";
        AtomicFile.WriteText(folder.PathTo(path), resolved);
        return path;
    }

    /// <summary>Each boosted member's feature sets, then its features.</summary>
    public static ResultTable ImportanceTable(Submission submission) =>
        ResultTable.Of(
            submission
                .Attachments<FeatureImportance>()
                .SelectMany(entry =>
                    entry
                        .Attachment.Groups.Select(weight => (entry.Member, Kind: "group", Weight: weight))
                        .Concat(
                            entry.Attachment.Features.Select(weight => (entry.Member, Kind: "feature", Weight: weight))
                        )
                ),
            ("member", row => row.Member),
            ("kind", row => row.Kind),
            ("name", row => row.Weight.Feature),
            ("group", row => row.Weight.Group),
            ("splits", row => row.Weight.Splits),
            ("gain", row => row.Weight.Gain)
        );

    public static string PieceOf(ModelName model, Round round) => $"{model.Id}/{round.HubDate.Iso()}";

    private string FingerprintOf(ModelName model, Snapshot snapshot) =>
        Checksum.OfText([
            ProgramVersion.Build,
            run.Configuration.ResolvedText(model.Model),
            $"{snapshot.UsesFinalData} {run.Options.SaveModels} {run.Options.SkipUnavailable}",
            // The same bytes can be read as other dates or numbers.
            run.Text.ToString(),
            .. run.Configuration.FileChecksumsBehind(model.Model),
            .. snapshot.Inputs.Concat(run.Hub?.Files ?? []).Select(input => $"{input.Sha256} {input.Path}"),
        ]);
}
