using System.Collections.Concurrent;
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
    private const string NoTruthNotice = "Without --truth, scores are against the newest release in the data folder.";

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
        var ids = models.ConvertAll(model => model.Id);
        var read = ReadForecasts();
        var inOrder = read.Models.OrderBy(model => ids.IndexOf(model.ModelId));
        var forecasts = Collect([.. inOrder], scored);
        var baseline = models.Find(model => model.Model == PipelineOptions.UsualBaseline)?.Id;
        var hub = scored ?? AgainstNewestData(read, forecasts, baseline);
        var highlight = ids.Take(MostHighlighted).Append(hub.Baseline).OfType<string>().Distinct().ToList();
        var slices = HubScores.Of(hub, run.Configuration.Calendar, run.Workers, SilentLog.Instance);

        ReportView[] views =
        [
            .. ForecastViews.Of(forecasts),
            .. new ScoreViews(slices, forecasts.Geography, highlight).All(),
            .. Experiments,
            .. SavedImportance.ViewsIn(folder.Root, forecasts),
            .. SignalViews.Of(run, models, run.SnapshotAt(made[^1].Round)),
        ];
        var notices = Notice.OfWarnings(Warnings()).ToList();
        if (scored is null)
        {
            notices.Add(new Notice(NoticeLevel.Information, NoTruthNotice, []));
        }

        var subject = Experiments.Count > 0 ? "Experiments on" : "Backtest of";
        return new Report($"{subject} {ReportHeading.SeasonsOf(forecasts)}", views)
        {
            Subtitle = ReportHeading.PeriodOf(forecasts),
            Facts = ReportHeading.FactsOf(forecasts),
            Notices = notices,
            Forecasts = forecasts with { Compared = highlight },
        };
    }

    private ForecastCollection Collect(IReadOnlyList<ModelForecasts> models, ScoredHub? scored)
    {
        var histories = new ConcurrentDictionary<string, TargetHistory?>();
        return new ForecastCollection(models, run.Configuration.Calendar, run.Data.Geography)
        {
            HistoryOf = (target, _) => histories.GetOrAdd(RunForecasts.SignalOf(run, target), HistoryOf, scored),
            QuantityOf = target => run.QuantityOf(RunForecasts.SignalOf(run, target)),
            TitleOf = target => RunForecasts.TitleOf(run, target),
            CategoryOrderOf = _ => CategoryOrder.Natural,
            MainTarget = run.MainTarget,
        };
    }

    private HubForecasts ReadForecasts()
    {
        var files = run.OpenWritten(made.Select(entry => entry.Path!));
        var weekly = BacktestScoring.WeeklyForms(run, made.Select(entry => entry.Round));
        var filter = new ForecastFilter { OutputTypes = [.. weekly, OutputType.Pmf] };
        return HubReader.Read(files, filter, run.Workers, SilentLog.Instance);
    }

    private ScoredHub AgainstNewestData(HubForecasts read, ForecastCollection forecasts, string? baseline)
    {
        var hasMainTarget = read.Forecasts.Any(forecast => forecast.Task.Target == run.MainTarget);
        var target = hasMainTarget ? run.MainTarget : forecasts.Targets[0].Name;
        var filter = new ForecastFilter { Target = target, Horizons = BacktestScoring.HorizonsAhead(run) };
        var wanted = read with { Models = filter.Apply(read.Models) };
        var newest = run.Data.Find(RunForecasts.SignalOf(run, target))!.Latest();
        return new ScoredHub(wanted, Truth.Of(newest, target), baseline);
    }

    // The truth may be newer than the data folder, so it is laid over the releases as the last of them.
    private TargetHistory? HistoryOf(string signal, ScoredHub? scored)
    {
        if (run.Data.Find(signal) is not { } published)
        {
            return null;
        }

        var truth = signal == run.MainSignal && scored is not null ? WeeklyTruth(scored) : [];
        var last = TargetHistories.ReleaseOf(truth) with { Date = DateOnly.MaxValue };
        var latest = (published with { Releases = [.. published.Releases, last] }).Latest();
        var alone = run.Data with { Signals = [published] };
        Signal? KnownIn(DateOnly date)
        {
            var round = run.Configuration.Calendar.RoundOn(date);
            return alone.SnapshotAt(round, [signal], run.Options.FinalData).Signals.GetValueOrDefault(signal);
        }

        return new TargetHistory(latest) { KnownIn = KnownIn };
    }

    private Dictionary<LocationCode, Observation[]> WeeklyTruth(ScoredHub scored)
    {
        var weekEnd = run.Configuration.Calendar.Weeks.LastDayOfWeek;
        var weekly = new Dictionary<LocationCode, Observation[]>();
        foreach (var (place, rows) in scored.Truth.SeriesOf(scored.Forecasts.Forecasts.First().Task.Target))
        {
            weekly[place] = Array.FindAll(rows, row => row.Date.DayOfWeek == weekEnd);
        }

        return weekly;
    }

    private IEnumerable<string> Warnings()
    {
        var pieces = made.Select(entry => SubmissionStore.PieceOf(entry.Model, entry.Round)).ToHashSet();
        var recorded = RunFolder
            .RecordsIn(folder.Root)
            .Where(each => pieces.Contains(each.Piece))
            .Select(each => each.Record)
            .OrderBy(record => record.ReferenceDate);
        List<string> warnings = run.Options.FinalData ? [RunForecasts.FinalDataWarning] : [];
        warnings.AddRange(entries.Select(entry => Replay.SkipWarning(entry)?.ToString()).OfType<string>());
        foreach (var record in recorded)
        {
            warnings.AddRange(record.Warnings.Select(warning => $"{record.ReferenceDate?.Iso()}: {warning}"));
        }

        return [.. warnings, .. run.Data.Warnings];
    }
}
