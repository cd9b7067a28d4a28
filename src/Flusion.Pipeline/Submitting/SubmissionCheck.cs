using Flusion.Hubs.Rules;
using Flusion.Hubs.Validation;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Submitting;

/// <summary>
/// Validation within the weekly run: a fault in the content stops the file, and one around it is a warning.
/// </summary>
internal sealed class SubmissionCheck(ForecastRun run, Round round)
{
    /// <summary>
    /// Writes the file among the submissions if it is valid or there are no rules to check by, and otherwise apart.
    /// </summary>
    public FileReport Write(Submission submission, string outFolder)
    {
        var report = new SubmissionGate(run.WriterOf(round), Validate).Write(
            outFolder,
            submission.Model,
            submission.Submitted
        );
        if (report is { IsValid: true, Results.Count: > 0 })
        {
            var caveat =
                report.LeftToHub.Count == 0
                    ? ""
                    : $" Not checked, since the hub runs R code for that: {Wording.List(report.LeftToHub, most: 100)}.";
            run.Options.Log.Note($"{Path.GetFileName(report.File)} passes the hub's checks of its content.{caveat}");
        }

        NoteUnlistedTargets(submission);
        return report;
    }

    /// <summary>What the hub would object to that the forecast cannot put right.</summary>
    public IEnumerable<Message> Warnings(Submission submission, string outFolder)
    {
        if (run.Hub?.Configuration is not { } hub)
        {
            yield break;
        }

        if (run.Hub.RoundOf(round) is null)
        {
            yield return Message.Verbatim(
                $"The hub's configuration in {hub.Folder} has no round {round.HubDate.Iso()}, "
                    + "so the file is not validated and "
                    + "the hub chooses no further targets. For a new season, update hub-config."
            );
            yield break;
        }

        var id = submission.Model.Id;
        var metadata = MetadataExists.Find(id, outFolder, hub.Folder);
        if (metadata is null)
        {
            yield return new Message("metadata-missing", ("check", MetadataExists.CheckName), ("model", id));
        }
        else if (
            new HubValidator(hub.Folder, hub).Validate(metadata).Failures.FirstOrDefault() is
            { Check: not MetadataSchemaExists.CheckName } failure
        )
        {
            yield return Message.Verbatim(
                $"{failure.Check}: the hub would reject {metadata}. \"flusion validate\" lists its faults."
            );
        }

        foreach (var other in FileN.Others(run.WriterOf(round).PathOf(outFolder, submission.Model, round.HubDate), hub))
        {
            yield return Message.Verbatim(
                $"{FileN.CheckName}: the hub takes one file per round, and there is also {other}."
            );
        }
    }

    /// <summary>Hubs retire targets, so this is no fault, but a mistyped name would look the same.</summary>
    private void NoteUnlistedTargets(Submission submission)
    {
        var configured = run.TargetSettings.TargetsIn(round).Select(target => target.Key);
        var unlisted = configured.Except(submission.Targets.Select(target => target.Target)).ToList();
        if (unlisted.Count > 0 && run.TargetSettings.Choice == TargetChoice.Hub && run.Hub?.RoundOf(round) is not null)
        {
            var names = Wording.List(unlisted.Select(name => $"\"{name}\""));
            run.Options.Log.Note($"Not made, since the hub does not list them in this round: {names}.");
        }
    }

    private FileReport? Validate(string path)
    {
        if (run.Hub?.RoundOf(round) is { Hub.Configuration: var hub })
        {
            return new HubValidator(hub.Folder, hub).Validate(path);
        }

        var isForInflucast =
            run.Configuration.Options.Hub.Layout == SubmissionLayout.Influcast
            && InflucastRules.IsHubIn(run.Options.Hub ?? run.Options.Data);
        return isForInflucast ? FixedRulesValidator.Validate(path, hubFolder: null) : null;
    }
}
