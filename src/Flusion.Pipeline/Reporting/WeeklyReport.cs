using Flusion.Hubs;
using Flusion.Hubs.Validation;
using Flusion.Models.Boosting;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>
/// The page to look at before submitting. Like the forecast, it shows nothing that was published after the round.
/// </summary>
internal static class WeeklyReport
{
    /// <summary>The page without its notices, which need not wait for the validation.</summary>
    /// <param name="forecast">The round.</param>
    /// <param name="outFolder">Where the forecasts of earlier rounds may be.</param>
    public static Report Of(RoundForecast forecast, string? outFolder = null)
    {
        var (run, snapshot, submissions) = forecast;
        var names = submissions.SelectMany(submission => submission.Targets).Select(target => target.Target).Distinct();
        var targets = names.Select(target => TargetOf(forecast, target)).ToList();
        var models = Wording.List(submissions.Select(submission => submission.Model.Id));
        List<string> aboutData = snapshot.UsesFinalData ? [RunForecasts.FinalDataWarning] : [];
        var report = new ForecastReport(targets, ModelsOf(forecast))
        {
            Title = $"Forecast for {snapshot.Round.HubDate.InWords()}",
            Subtitle = $"{targets[0].Title}, by {models}",
            Terms = PageTerms.Hub,
            Calendar = run.Configuration.Calendar,
            CategoryOrder = CategoryOrder.Natural,
            Warnings =
            [
                .. aboutData.Select(Message.Verbatim),
                .. submissions.SelectMany(submission => submission.Review.Union(submission.Messages)),
                .. run.Data.Warnings.Select(Message.Verbatim),
            ],
            Earlier = outFolder is null ? new EarlierRuns([]) : EarlierRounds.Read(forecast, outFolder),
            FurtherViews = [.. ModelViews(forecast)],
        };
        return ForecastPage.Of(report);
    }

    public static Report WithNotices(Report page, RoundForecast forecast, IReadOnlyList<FileReport> validations)
    {
        var notices = validations.Select(NoticeOf).DistinctBy(notice => notice.Heading).ToList();
        if (forecast.Run.Options.Caveat is { } caveat)
        {
            notices.Insert(0, new Notice(NoticeLevel.Information, caveat, []));
        }

        return page with
        {
            Notices = notices,
        };
    }

    private static ReportedTarget TargetOf(RoundForecast forecast, string target)
    {
        var (run, snapshot, submissions) = forecast;
        var signal = RunForecasts.SignalOf(run, target);
        var known = run.SnapshotFor(signal, snapshot).Signals.GetValueOrDefault(signal);
        return new ReportedTarget(target, run.QuantityOf(signal), ReportedSeries.Of(known, snapshot.Geography))
        {
            Title = RunForecasts.TitleOf(run, target),
            Doubts = RunForecasts.MarksOf(submissions[0].Doubts.Where(doubt => doubt.Signal == signal)),
        };
    }

    /// <summary>The submitted models, and then their members.</summary>
    private static List<ModelForecasts> ModelsOf(RoundForecast forecast)
    {
        var models = new List<ModelForecasts>();
        foreach (var submission in forecast.Submissions)
        {
            // Samples are most of a submission, and are needed only where a task has no quantiles.
            var drawn = submission.Forecasts.OrderBy(each => each.Prediction.Type).DistinctBy(each => each.Task);
            models.Add(new ModelForecasts(submission.Model.Id, [.. drawn.Select(RunForecasts.AsQuantiles)]));
        }

        foreach (var (name, result) in forecast.Submissions.SelectMany(submission => submission.Fits))
        {
            models.Add(new ModelForecasts(forecast.Run.NameOf(name).Id, result.Forecasts));
        }

        return [.. models.DistinctBy(model => model.ModelId)];
    }

    private static IEnumerable<ReportView> ModelViews(RoundForecast forecast)
    {
        var uses = new List<FeatureUse>();
        var members = forecast.Submissions.SelectMany(submission => submission.Attachments<FeatureImportance>());
        foreach (var (member, importance) in members.DistinctBy(entry => entry.Member))
        {
            uses.AddRange(
                importance.Features.Select(use => new FeatureUse(member, use.Feature, use.Group, use.Splits, use.Gain))
            );
        }

        var signals = SignalViews.Of(forecast.Run, forecast.Run.Models, forecast.Snapshot);
        return ImportanceViews
            .Of(uses)
            .Concat(signals)
            .Select(view => view with { Section = ReportSection.InsideTheModel });
    }

    private static Notice NoticeOf(FileReport validation)
    {
        var file = Path.GetFileName(validation.File);
        if (validation.IsValid)
        {
            return validation.Results.Count > 0
                ? new Notice(
                    NoticeLevel.Success,
                    $"The file is valid: {file} passes the hub's checks of its content.",
                    []
                )
                : new Notice(NoticeLevel.Information, "Not validated: the run had no hub's rules for this round.", []);
        }

        var findings = new List<string>();
        foreach (var failure in validation.Failures)
        {
            findings.AddRange(failure.Messages.Select(message => $"{failure.Check}: {message}"));
        }

        return new Notice(NoticeLevel.Failure, $"The hub would reject {file}.", findings);
    }
}
