using Flusion.IO.Validation;
using Flusion.Pipeline.Executors;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Review;
using Flusion.Pipeline.Submitting;

namespace Flusion.Pipeline.Forecasting;

/// <summary>The weekly run: one round, from the data folder to the submissions.</summary>
/// <param name="Run">The configuration and the data.</param>
/// <param name="Snapshot">What was known.</param>
/// <param name="Submissions">One for each model.</param>
/// <param name="Paths">The files that were written.</param>
internal sealed record WeeklyForecast(ForecastRun Run, Snapshot Snapshot, IReadOnlyList<Submission> Submissions, IReadOnlyList<string> Paths)
{
    /// <summary>The files that the hub would reject. They are kept apart from the submissions, and are not among the paths.</summary>
    public IReadOnlyList<FileReport> Rejected { get; init; } = [];

    /// <param name="options">What to fit, on which data.</param>
    /// <param name="date">The reference date or a round's name; null for the round that the newest release serves.</param>
    /// <param name="outFolder">Where the results go. Nothing is written unless every model has a forecast.</param>
    public static WeeklyForecast Make(RunOptions options, string? date, string outFolder)
    {
        var run = new ForecastRun(options);
        var round = run.RoundOf(date);
        using var folder = options.Executor.Open(outFolder);
        var snapshot = run.SnapshotAt(round);
        options.Log.Note($"Forecasting the round {round.ReferenceDate.Iso()} from data up to {round.Cutoff.Iso()}.");
        if (options.FinalData)
        {
            options.Log.Warn("--final-data: the forecast sees values that were revised after the cut-off.");
        }

        var bags = new KeptBags(folder, round);
        options.Executor.Offer(folder, () => bags.List(run, snapshot), run.Workers);
        var context = run.ContextOf(round) with { Log = options.Log, Parts = bags };
        var check = new SubmissionCheck(run, round);
        var submissions = new List<Submission>();
        foreach (var model in run.Models)
        {
            var made = run.Forecast(snapshot, model, context);
            submissions.Add(made.Failure is { } failure
                ? throw failure
                : made with { Review = [.. SanityReview.Of(made, run, snapshot), .. check.Warnings(made, outFolder)] });
        }

        foreach (var warning in submissions.SelectMany(submission => submission.Warnings).Distinct())
        {
            options.Log.Warn(warning);
        }

        var store = new SubmissionStore(run, folder);
        var forecast = new WeeklyForecast(run, snapshot, submissions, []);
        var (reports, page) = run.Workers.Both(
            () => submissions.ConvertAll(submission => check.Write(submission, folder.Claim())), () => WeeklyReport.Of(forecast));
        List<string> paths =
        [
            .. submissions.Zip(reports).Where(each => each.Second.IsValid).SelectMany(each => store.Record(each.First, snapshot, each.Second.File)).Distinct(),
        ];

        // A cluster's bags stay, so that the same command submits nothing again. So do those of a forecast that must be made again.
        if (!options.Executor.IsShared && reports.TrueForAll(report => report.IsValid))
        {
            bags.DeleteUsed();
        }

        paths.Add(folder.PathTo(ReportFile.Name));
        ReportFile.Write(paths[^1], WeeklyReport.WithNotices(page, forecast, reports));
        return forecast with { Paths = paths, Rejected = reports.FindAll(report => !report.IsValid) };
    }
}
