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
    public static Report Of(RoundForecast forecast)
    {
        var (run, snapshot, submissions) = (forecast.Run, forecast.Snapshot, forecast.Submissions);
        var members = submissions
            .SelectMany(submission => submission.Fits)
            .Select(fit => new ModelForecasts(run.NameOf(fit.Name).Id, fit.Result.Forecasts));
        var models = submissions
            .Select(submission => new ModelForecasts(submission.Model.Id, [.. submission.Forecasts]))
            .Concat(members)
            .DistinctBy(model => model.ModelId);
        var forecasts = RunForecasts.Of(run, [.. models], signal =>
            run.SnapshotFor(signal, snapshot).Signals.GetValueOrDefault(signal) is { } known
                ? new TargetHistory(known) { KnownIn = _ => known }
                : null
        );
        var weights = submissions
            .SelectMany(submission => submission.Attachments<FeatureImportance>())
            .DistinctBy(entry => entry.Member)
            .SelectMany(entry => entry.Attachment.Features.Select(weight => (entry.Member, weight)));

        return new Report(
            $"Forecast for {snapshot.Round.HubDate.InWords()}",
            [
                .. ForecastViews.Of(forecasts),
                .. ImportanceViews.Of(weights),
                .. SignalViews.Of(run, run.Models, snapshot),
            ]
        )
        {
            Subtitle =
                $"{forecasts.UnitOf(run.MainTarget)}, "
                + $"by {Wording.List(submissions.Select(submission => submission.Model.Id))}",
            Facts =
            [
                ("Data up to", snapshot.Round.Cutoff.InWords()),
                ("Places", submissions[0].Targets[0].Forecasts.DistinctBy(each => each.Task.Location).Count().Text()),
                ("Targets", submissions[0].Targets.Count(target => target.Forecasts.Count > 0).Text()),
            ],
            Forecasts = forecasts,
        };
    }

    public static Report WithNotices(Report page, RoundForecast forecast, IReadOnlyList<FileReport> validations)
    {
        var (run, snapshot, submissions) = (forecast.Run, forecast.Snapshot, forecast.Submissions);
        string[] revised = snapshot.UsesFinalData ? [RunForecasts.FinalDataWarning] : [];
        return page with
        {
            Notices =
            [
                .. run.Options.Caveat is { } caveat
                    ? [new Notice(NoticeLevel.Information, caveat, [])]
                    : Array.Empty<Notice>(),
                .. validations.Select(NoticeOf).DistinctBy(notice => notice.Heading),
                .. Notice.OfWarnings([
                    .. revised,
                    .. submissions.SelectMany(submission => submission.Warnings),
                    .. run.Data.Warnings,
                ]),
            ],
        };
    }

    private static Notice NoticeOf(FileReport validation) =>
        validation switch
        {
            { IsValid: false } => new Notice(
                NoticeLevel.Failure,
                $"The hub would reject {Path.GetFileName(validation.File)}.",
                [
                    .. validation.Failures.SelectMany(failure =>
                        failure.Messages.Select(message => $"{failure.Check}: {message}")
                    ),
                ]
            ),
            { Results.Count: > 0 } => new Notice(
                NoticeLevel.Success,
                $"{Path.GetFileName(validation.File)} passes the hub's checks of its content.",
                []
            ),
            _ => new Notice(NoticeLevel.Information, "Not validated: the run had no hub's rules for this round.", []),
        };
}
