using Flusion.Hubs.Validation;
using Flusion.IO.Runs;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Review;
using Flusion.Pipeline.Submitting;

namespace Flusion.Pipeline.Weekly;

/// <summary>The weekly run: one round, from the data folder to the submissions and their report.</summary>
internal sealed class WeeklyRun
{
    private readonly ForecastRun run;
    private readonly RunFolder folder;
    private readonly Snapshot snapshot;
    private readonly KeptBags bags;
    private readonly SubmissionCheck check;

    private WeeklyRun(ForecastRun run, Round round, RunFolder folder)
    {
        this.run = run;
        this.folder = folder;
        snapshot = run.SnapshotAt(round);
        bags = new KeptBags(folder, round);
        check = new SubmissionCheck(run, round);
    }

    private IRunLog Log => run.Options.Log;

    /// <param name="options">What to fit, on which data.</param>
    /// <param name="date">
    /// The reference date or a round's name; null for the round that the newest release serves.
    /// </param>
    /// <param name="outFolder">Where the results go. Nothing is written unless every model has a forecast.</param>
    public static WeeklyForecast Make(RunOptions options, string? date, string outFolder) =>
        Make(new ForecastRun(options), date, outFolder);

    public static WeeklyForecast Make(ForecastRun run, string? date, string outFolder)
    {
        var round = run.RoundOf(date);
        if (date is null || run.Options.RequireOpen)
        {
            CheckOpen(run, round);
        }

        using var folder = run.Options.Executor.Open(outFolder);
        var weekly = new WeeklyRun(run, round, folder);

        weekly.Announce();
        var submissions = weekly.Fit();
        var reviewed = weekly.Review(submissions);
        return weekly.Write(reviewed);
    }

    private static void CheckOpen(ForecastRun run, Round round)
    {
        var status = new RoundStatus(run.Configuration.Calendar, run.Hub, run.Options.Clock);
        if (status.Staleness(round) is not { } stale)
        {
            return;
        }

        if (run.Options.RequireOpen)
        {
            throw stale;
        }

        run.Options.Log.Warn(stale.Message);
    }

    private void Announce()
    {
        var round = snapshot.Round;
        Log.Note($"Forecasting the round {round.HubDate.Iso()} from data up to {round.Cutoff.Iso()}.");
        if (run.Options.FinalData)
        {
            Log.Warn("--final-data: the forecast sees values that were revised after the cut-off.");
        }
    }

    private List<Submission> Fit()
    {
        run.Options.Executor.Distribute(folder, () => bags.List(run, snapshot), run.Workers);
        var context = run.ContextOf(snapshot.Round) with { Log = Log, Parts = bags };
        var submissions = new List<Submission>();
        foreach (var model in run.Models)
        {
            var submission = run.Forecast(snapshot, model, context);
            if (submission.Failure is { } failure)
            {
                throw failure;
            }

            submissions.Add(submission);
        }

        return submissions;
    }

    /// <summary>Adds what the forecaster should look at before submitting, and says it.</summary>
    private List<Submission> Review(List<Submission> submissions)
    {
        var reviewed = new List<Submission>();
        foreach (var submission in submissions)
        {
            var aboutValues = new SanityReview(run, snapshot).Of(submission);
            var aboutHub = check.Warnings(submission, folder.Root);
            reviewed.Add(submission with { Review = [.. aboutValues, .. aboutHub] });
        }

        foreach (var warning in reviewed.SelectMany(submission => submission.Messages).Distinct())
        {
            Log.Warn(warning);
        }

        return reviewed;
    }

    private WeeklyForecast Write(List<Submission> submissions)
    {
        // Only the report's notices depend on the validation, so the rest of it is drawn meanwhile.
        var forecast = new RoundForecast(run.LeadingWith(submissions[0].Targets[0].Target), snapshot, submissions);
        var (validations, page) = run.Workers.Both(
            () => WriteAndValidate(submissions),
            () => WeeklyReport.Of(forecast, folder.Root)
        );

        var paths = RecordValid(submissions, validations);
        var rejected = validations.FindAll(validation => !validation.IsValid);

        // The bags stay if the forecast must be made again. A cluster's always stay, so that repeating the command
        // submits no job.
        if (rejected.Count == 0 && !run.Options.Executor.IsShared)
        {
            bags.DeleteUsed();
        }

        var reportPath = folder.PathTo(ReportFile.Name);
        ReportFile.Write(reportPath, WeeklyReport.WithNotices(page, forecast, validations));
        return new WeeklyForecast(forecast) { Paths = [.. paths.Distinct(), reportPath], Rejected = rejected };
    }

    private List<FileReport> WriteAndValidate(List<Submission> submissions) =>
        submissions.ConvertAll(submission => check.Write(submission, folder.Claim()));

    private List<string> RecordValid(List<Submission> submissions, List<FileReport> validations)
    {
        var store = new SubmissionStore(run, folder);
        var paths = new List<string>();
        foreach (var (submission, validation) in submissions.Zip(validations))
        {
            if (validation.IsValid)
            {
                paths.AddRange(store.Record(submission, snapshot, validation.File));
            }
        }

        return paths;
    }
}
