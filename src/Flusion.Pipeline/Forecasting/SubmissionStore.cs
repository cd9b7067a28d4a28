using Flusion.Hubs;
using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Forecasting;

/// <summary>Writes submissions into a run's folder with their records, and tells which are there already.</summary>
internal sealed class SubmissionStore(ForecastRun run, RunFolder folder)
{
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
    public IReadOnlyList<string> Write(Submission submission, Snapshot snapshot)
    {
        var written = run.WriterOf(snapshot.Round).Write(folder.Claim(), submission.Model, submission.Submitted);
        return Record(submission, snapshot, written.Single());
    }

    /// <summary>
    /// Writes what goes with a submission that has been written. Returns the files, the submission first.
    /// </summary>
    public IReadOnlyList<string> Record(Submission submission, Snapshot snapshot, string submissionPath)
    {
        var model = submission.Model;
        var date = snapshot.Round.HubDate;
        List<string> paths = [submissionPath, .. new FitFiles(folder, model, date).Write(submission)];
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

    public static string PieceOf(ModelName model, Round round) => $"{model.Id}/{round.HubDate.Iso()}";

    private string FingerprintOf(ModelName model, Snapshot snapshot) =>
        Checksum.OfText([
            ProgramVersion.Build,
            run.Configuration.ResolvedText(model.Model),
            $"{snapshot.UsesFinalData} {run.Options.SaveModels} {run.Options.SkipUnavailable}",
            // One file can hold many releases, of which a forecast that was made now saw more than its replay does.
            snapshot.Releases.Sum(signal => signal.Value.Count).Text(),
            // The same bytes can be read as other dates or numbers.
            run.Text.ToString(),
            .. run.Configuration.FileChecksumsBehind(model.Model),
            .. snapshot.Inputs.Concat(run.Hub?.Files ?? []).Select(input => $"{input.Sha256} {input.Path}"),
        ]);
}
