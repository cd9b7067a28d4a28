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
        var outlooks = new WeeklyOutlooks(forecast);
        var earlier = EarlierRounds.Read(forecast, outFolder);
        var forecasts = Collect(forecast, outlooks, earlier);
        var record = RecordOf(forecast.Run, outlooks, earlier);
        var round = forecast.Snapshot.Round;
        var places = forecast.Submissions[0].Targets[0].Forecasts.DistinctBy(each => each.Task.Location);
        var models = Wording.List(forecast.Submissions.Select(submission => submission.Model.Id));
        return new Report(
            $"Forecast for {round.HubDate.InWords()}",
            [.. ForecastViews.Of(forecasts, outlooks.All), .. record?.Views() ?? [], .. ModelViews(forecast)]
        )
        {
            Subtitle = $"{forecasts.UnitOf(forecast.Run.MainTarget)}, by {models}",
            Facts = [("Data up to", round.Cutoff.InWords()), ("Places", places.Count().Text())],
            Briefing = WeeklyBriefing.Of(forecast, outlooks) with { Record = record?.Passage },
            Forecasts = forecasts,
        };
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

    /// <summary>The submitted models, the first with its earlier rounds, and then their members.</summary>
    private static ForecastCollection Collect(RoundForecast forecast, WeeklyOutlooks outlooks, EarlierRounds earlier)
    {
        var run = forecast.Run;
        var models = new List<ModelForecasts>();
        foreach (var submission in forecast.Submissions)
        {
            // The page would draw the quantiles of these tasks anyway, and samples are most of a submission.
            var drawn = submission.Forecasts.Where(each => each.Prediction is not SamplePrediction);
            models.Add(
                new ModelForecasts(submission.Model.Id, [.. drawn, .. models.Count == 0 ? earlier.Forecasts : []])
            );
        }

        foreach (var (name, result) in forecast.Submissions.SelectMany(submission => submission.Fits))
        {
            models.Add(new ModelForecasts(run.NameOf(name).Id, result.Forecasts));
        }

        var round = forecast.Snapshot.Round.HubDate;
        TargetHistory? HistoryOf(string signal) =>
            outlooks.Known(signal) is { } known
                ? new TargetHistory(known) { KnownIn = date => date == round ? known : null }
                : null;

        return RunForecasts.Of(run, [.. models.DistinctBy(model => model.ModelId)], HistoryOf) with
        {
            DoubtsOf = (target, place) => outlooks.MarksOf(RunForecasts.SignalOf(run, target))[place],
            Outlook = outlooks.All.Count > 0 ? outlooks.All[0] : null,
            PreviousRound = earlier.LastWeek,
        };
    }

    private static RecentRecord? RecordOf(ForecastRun run, WeeklyOutlooks outlooks, EarlierRounds earlier)
    {
        var outlook = outlooks.All.FirstOrDefault(each => each.Quantity.Target == run.MainTarget);
        if (earlier.Forecasts.Count == 0 || outlook is null || outlooks.Known(run.MainSignal) is not { } known)
        {
            return null;
        }

        return earlier.Against(outlook, known, outlooks.MarksOf(run.MainSignal), run.Configuration.Calendar);
    }

    private static IEnumerable<ReportView> ModelViews(RoundForecast forecast)
    {
        var weights = new List<(string Member, FeatureWeight Weight)>();
        var members = forecast.Submissions.SelectMany(submission => submission.Attachments<FeatureImportance>());
        foreach (var (member, importance) in members.DistinctBy(entry => entry.Member))
        {
            weights.AddRange(importance.Features.Select(weight => (member, weight)));
        }

        var signals = SignalViews.Of(forecast.Run, forecast.Run.Models, forecast.Snapshot);
        return ImportanceViews
            .Of(weights)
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
