using Flusion.Hubs;
using Flusion.Hubs.Rules;
using Flusion.Pipeline.Scoring;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>What <c>flusion report</c> is asked for.</summary>
internal sealed record HubReport(HubFiles Files, TruthSource Truth, ForecastFilter Filter)
{
    private const int LeadersShown = 3;

    public string? Baseline { get; init; }

    /// <summary>The models to show first; the best few if left out.</summary>
    public IReadOnlyList<string> Highlight { get; init; } = [];

    /// <summary>Earlier releases of the observations; those of the truth if left out.</summary>
    public string? Releases { get; init; }

    /// <summary>Draws the saved experiments that go with the report's forecasts.</summary>
    public Func<ForecastCollection, IEnumerable<ReportView>> Experiments { get; init; } = _ => [];

    public string? Title { get; init; }

    /// <summary>The title of the axes of values.</summary>
    public string? Unit { get; init; }

    /// <exception cref="InputException">
    /// The hub or its truth cannot be read, or a model to highlight is not in it.
    /// </exception>
    public Report Make(Workers workers, IRunLog terminal)
    {
        var log = new NoticeLog(terminal);
        var hub = ScoredHub.Load(Files, Truth, Filter, Baseline, workers, log);
        var slices = HubScores.Of(hub, hub.Forecasts.Layout.Calendar, workers, log);
        if (slices.All.Count == 0)
        {
            log.Warn("No forecast has an observation in the truth yet, so there are no scores.");
        }

        var highlight = ModelsToShow(hub, slices);
        var releases = TruthReader
            .ReadEachRelease(
                Releases ?? Truth.Path,
                TruthContext.Of(hub.Forecasts),
                Releases is null ? SilentLog.Instance : log
            )
            .ToList();
        var order = highlight.Union(hub.Forecasts.Models.Select(model => model.ModelId)).ToList();
        var models = hub.Forecasts.Models.OrderBy(model => order.IndexOf(model.ModelId));
        var forecasts = new ForecastCollection([.. models], hub.Forecasts.Layout.Calendar, hub.Forecasts.Geography)
        {
            HistoryOf = (target, otherIds) =>
                TargetHistories.Of(hub.Truth, releases, hub.Forecasts.Layout.Calendar, target, otherIds),
            QuantityOf = target => new Quantity(Unit ?? DeclaredUnit(target) ?? target, SignalUnit.Count, Period.Week),
            TitleOf = DeclaredName,
            CategoryOrderOf = target => OrderOf(hub.Forecasts.CategoryOrders.GetValueOrDefault(target)),
            Compared = highlight,
        };
        ReportView[] views =
        [
            .. ForecastViews.Of(forecasts),
            .. new ScoreViews(slices, forecasts.Geography, highlight).All(),
            .. Experiments(forecasts),
        ];
        return new Report(Title ?? $"Forecasts of {ReportHeading.SeasonsOf(forecasts)}", views)
        {
            Subtitle = ReportHeading.PeriodOf(forecasts),
            Facts = ReportHeading.FactsOf(forecasts),
            Notices = Notice.OfWarnings(log.Warnings),
            Forecasts = forecasts,
        };
    }

    /// <summary>A target's categories in the order that a hub declares, or else in that of their names.</summary>
    private static IComparer<string> OrderOf(IReadOnlyList<string>? declared) =>
        declared?.ToList() is { } order
            ? Comparer<string>.Create((left, right) => order.IndexOf(left).CompareTo(order.IndexOf(right)))
            : CategoryOrder.Natural;

    private List<string> ModelsToShow(ScoredHub hub, ScoreSlices slices)
    {
        var ids = hub.Forecasts.Models.Select(model => model.ModelId).ToList();
        if (Highlight.FirstOrDefault(id => !ids.Contains(id)) is { } unknown)
        {
            throw new InputException(
                $"\"{unknown}\" in --highlight has no forecast among those chosen.",
                $"Name one of the models, such as \"{Wording.Nearest(unknown, ids)}\"."
            );
        }

        var ranked = slices.All.Take(1).SelectMany(slice => slice.Overall.BestFirst());
        var first =
            Highlight.Count > 0
                ? Highlight
                : ranked.Select(model => model.ModelId).Union(ids).Where(id => id != Baseline).Take(LeadersShown);
        return [.. first.Append(Baseline).OfType<string>().Distinct()];
    }

    private string? DeclaredUnit(string target)
    {
        if (Files.Layout.Name == HubLayout.Influcast.Name)
        {
            return $"{target} cases per 1,000 patients";
        }

        var units = MetadataOf(target)?.Units;
        return DeclaredName(target) is { } name && units is not null ? $"{name} ({units})" : DeclaredName(target);
    }

    private string? DeclaredName(string target) =>
        MetadataOf(target)?.Name is { Length: > 0 } name ? name.Capitalised() : null;

    private TargetMetadata? MetadataOf(string target)
    {
        var tasks = Files.Configuration?.Rounds.SelectMany(round => round.ModelTasks) ?? [];
        var declared = tasks.SelectMany(task => task.Targets);
        return declared.FirstOrDefault(each => each.Id == target || each.Keys.Values.Contains(target));
    }
}
