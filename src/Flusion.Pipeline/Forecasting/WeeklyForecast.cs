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
        var submissions = run.Models
            .Select(model => run.Forecast(snapshot, model, context))
            .Select(made => made.Failure is { } failure ? throw failure : made)
            .Select(made => made with { Review = [.. SanityReview.Of(made, run, snapshot), .. check.Warnings(made, outFolder)] })
            .ToList();
        foreach (var warning in submissions.SelectMany(submission => submission.Warnings).Distinct())
        {
            options.Log.Warn(warning);
        }

        var store = new SubmissionStore(run, folder);
        var reports = submissions.ConvertAll(submission => check.Write(submission, folder.Claim()));
        List<string> paths =
        [
            .. submissions.Zip(reports).Where(each => each.Second.IsValid).SelectMany(each => store.Record(each.First, snapshot, each.Second.File)).Distinct(),
        ];

        // A cluster's bags stay, so that the same command submits nothing again. So do those of a forecast that must be made again.
        if (!options.Executor.IsShared && reports.TrueForAll(report => report.IsValid))
        {
            bags.DeleteUsed();
        }

        var forecast = new WeeklyForecast(run, snapshot, submissions, [.. paths, folder.PathTo(ReportFile.Name)])
        {
            Rejected = reports.FindAll(report => !report.IsValid),
        };
        ReportFile.Write(forecast.Paths[^1], WeeklyReport.Of(forecast, reports));
        return forecast;
    }

    /// <summary>For each place: its last value, the median of each week ahead, and the 95% interval of the first.</summary>
    public ResultTable Summary(Submission submission)
    {
        var weeksAhead = submission.Targets[0].Forecasts
            .Where(forecast => forecast.Prediction is QuantilePrediction && forecast.Task.TargetEndDate > Snapshot.Round.Cutoff)
            .ToDictionary(forecast => (forecast.Task.Location, End: forecast.Task.TargetEndDate.GetValueOrDefault()), forecast => (QuantilePrediction)forecast.Prediction);
        var ends = weeksAhead.Keys.Select(key => key.End).Distinct().Order().ToList();
        var places = weeksAhead.Keys.Select(key => Snapshot.Geography[key.Location]).Distinct()
            .OrderByDescending(place => place.Scale).ThenBy(place => place.Name, StringComparer.Ordinal);
        double Quantile(Location place, DateOnly end, double level) => weeksAhead.GetValueOrDefault((place.Code, end))?.At(level) ?? double.NaN;

        return new ResultTable(
            ["place", "last value", .. ends.Select(end => end.Iso()), $"95% for {ends.FirstOrDefault().Iso()}"],
            places.Select(place => (IReadOnlyList<object?>)
            [
                place.Name,
                Snapshot.Signals[Run.MainSignal].Series[place.Code].Observed().Last().Value,
                .. ends.Select(end => (object)Quantile(place, end, 0.5)),
                Interval(Quantile(place, ends[0], 0.025), Quantile(place, ends[0], 0.975)),
            ]));
    }

    private static string? Interval(double lower, double upper)
    {
        var format = upper >= 1 ? "0.##" : "0.####";
        return double.IsNaN(lower + upper) ? null : $"{lower.Text(format)} to {upper.Text(format)}";
    }
}
