using Flusion.Hubs;
using Flusion.IO.Runs;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Scoring;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>
/// The page of a backtest or an ablation. It is made from the folder's files, so a resumed run gives the same one.
/// </summary>
/// <param name="run">The configuration and the data.</param>
/// <param name="entries">What became of each model in each round.</param>
/// <param name="folder">Where the forecasts are.</param>
internal sealed class BacktestReport(ForecastRun run, IReadOnlyList<BacktestEntry> entries, RunFolder folder)
{
    private const int MostHighlighted = 4;

    private readonly List<BacktestEntry> made = [.. entries.Where(entry => entry.Path is not null)];

    /// <summary>The views of the experiments that the run compared, if it did.</summary>
    public IReadOnlyList<ReportView> Experiments { get; init; } = [];

    /// <summary>Writes the page into the folder, and returns its path.</summary>
    /// <param name="scored">The forecasts with the user's truth; null to score them against the newest data.</param>
    public string Write(ScoredHub? scored)
    {
        var path = folder.PathTo(ReportFile.Name);
        ReportFile.Write(path, Make(scored));
        return path;
    }

    public Report Make(ScoredHub? scored)
    {
        var models = made.Select(entry => entry.Model).Distinct().ToList();
        var files = HubFiles.Open([.. made.Select(entry => entry.Path!)], run.Text);
        var read = HubReader.Read(
            files,
            new ForecastFilter { OutputTypes = [OutputType.Quantile, OutputType.Pmf] },
            run.Workers,
            SilentLog.Instance
        );
        var forecasts = RunForecasts.Of(
            run,
            [.. read.Models.OrderBy(own => models.FindIndex(model => model.Id == own.ModelId))],
            signal => HistoryOf(signal, scored)
        );
        var hub = scored
            ?? AgainstNewestData(
                read,
                forecasts,
                models.Find(model => model.Model == PipelineOptions.UsualBaseline)?.Id
            );
        List<string> highlight =
        [
            .. models.Select(model => model.Id).Take(MostHighlighted).Append(hub.Baseline).OfType<string>().Distinct(),
        ];

        ReportView[] views =
        [
            .. ForecastViews.Of(forecasts),
            .. new ScoreViews(
                ScoreSlices.Of(hub, run.Workers, SilentLog.Instance),
                forecasts.Geography,
                highlight
            ).All(),
            .. Experiments,
            .. SavedImportance.ViewsIn(folder.Root, forecasts),
            .. SignalViews.Of(run, models, run.SnapshotAt(made[^1].Round)),
        ];
        Notice[] truth = scored is null
            ?
            [
                new(
                    NoticeLevel.Information,
                    "Without --truth, scores are against the newest release in the data folder.",
                    []
                ),
            ]
            : [];
        return new Report(
            $"{(Experiments.Count > 0 ? "Experiments on" : "Backtest of")} {ReportHeading.SeasonsOf(forecasts)}",
            views
        )
        {
            Subtitle = ReportHeading.PeriodOf(forecasts),
            Facts = ReportHeading.FactsOf(forecasts),
            Notices = [.. Notice.OfWarnings(Warnings()), .. truth],
            Forecasts = forecasts with { Compared = highlight },
        };
    }

    private ScoredHub AgainstNewestData(HubForecasts read, ForecastCollection forecasts, string? baseline)
    {
        var target = read.Forecasts.Any(forecast => forecast.Task.Target == run.MainTarget)
            ? run.MainTarget
            : forecasts.Targets[0].Name;
        var filter = new ForecastFilter { Target = target, Horizons = BacktestScoring.HorizonsAhead(run) };
        return new ScoredHub(
            read with
            {
                Models = filter.Apply(read.Models),
            },
            Truth.Of(forecasts.HistoryOf(target, null)!.Latest, target),
            baseline
        );
    }

    // The truth may be newer than the data folder, so it is laid over the releases as the last of them.
    private TargetHistory? HistoryOf(string signal, ScoredHub? scored)
    {
        if (run.Data.Find(signal) is not { } published)
        {
            return null;
        }

        var weekEnd = run.Configuration.Calendar.Weeks.LastDayOfWeek;
        var observed =
            signal == run.MainSignal ? scored?.Truth.SeriesOf(scored.Forecasts.Forecasts.First().Task.Target) : null;
        var truth = observed?.ToDictionary(
            place => place.Key,
            place => Array.FindAll(place.Value, row => row.Date.DayOfWeek == weekEnd)
        )
            ?? [];
        var alone = run.Data with { Signals = [published] };
        var last = TargetHistories.ReleaseOf(truth) with { Date = DateOnly.MaxValue };
        return new TargetHistory((published with { Releases = [.. published.Releases, last] }).Latest())
        {
            KnownIn = date =>
                alone
                    .SnapshotAt(run.Configuration.Calendar.RoundOn(date), [signal], run.Options.FinalData)
                    .Signals.GetValueOrDefault(signal),
        };
    }

    private IEnumerable<string> Warnings()
    {
        var pieces = made.Select(entry => SubmissionStore.PieceOf(entry.Model, entry.Round)).ToHashSet();
        var recorded = RunFolder
            .RecordsIn(folder.Root)
            .Where(each => pieces.Contains(each.Piece))
            .Select(each => each.Record)
            .OrderBy(record => record.ReferenceDate);
        return
        [
            .. run.Options.FinalData ? [RunForecasts.FinalDataWarning] : Array.Empty<string>(),
            .. entries.Select(Replay.SkipWarning).OfType<string>(),
            .. recorded.SelectMany(record =>
                record.Warnings.Select(warning => $"{record.ReferenceDate?.Iso()}: {warning}")
            ),
            .. run.Data.Warnings,
        ];
    }
}
