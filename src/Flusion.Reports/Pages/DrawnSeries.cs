using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>Chooses what the charts of a forecast's page hold, so that its size is bounded.</summary>
internal sealed class DrawnSeries
{
    public const int MostSeries = 600;

    /// <summary>The name under which the page holds the replayed forecasts.</summary>
    public const string ReplayedModel = "Replayed forecast";

    private const int MostEarlierForecasts = 30_000;

    private readonly ForecastReport report;
    private readonly Outlook? outlook;
    private readonly List<LocationCode> codes;

    public DrawnSeries(ForecastReport report, Outlook? outlook)
    {
        this.report = report;
        this.outlook = outlook;
        var others = report.Targets.Skip(1).SelectMany(target => target.Series);
        codes =
        [
            .. MostImportantFirst().Concat(others).Select(series => series.Place.Code).Distinct().Take(MostSeries),
        ];
    }

    /// <summary>The part of a track record that can be drawn.</summary>
    public IReadOnlyList<TaskScore> ScoresOf(TrackRecord record) =>
        Bounded(record.Model.Where(score => score.Quantiles is not null), score => score.Task);

    public ForecastCollection Collection()
    {
        var targets = report.Targets.ToDictionary(target => target.Target);
        var histories = report.Targets.ToDictionary(target => target.Target, HistoryOf);
        var answers = report.Answers.Series.ToDictionary(series => series.Series);
        var likeliest = report.Answers.Series.FirstOrDefault(series => series.Thresholds.Count > 0)?.Series;
        return new ForecastCollection([.. Models()], report.Calendar, report.Geography)
        {
            HistoryOf = (target, _) => histories[target],
            QuantityOf = target => targets[target].Quantity,
            TitleOf = target => targets[target].Title,
            DoubtsOf = (target, place) => targets[target].Doubts[place],
            CategoryOrderOf = _ => report.CategoryOrder,
            Compared = [.. report.Models.Select(model => model.ModelId)],
            MainTarget = report.Main.Target,
            AnswersOf = (target, place) => target == report.Main.Target ? answers.GetValueOrDefault(place) : null,
            TrendDate = outlook?.Date,
            LeadingPlace = likeliest ?? outlook?.Lead.Place.Code,
            Period = report.Main.Quantity.Period,
            Terms = report.Terms,
        };
    }

    /// <summary>What the page leaves out, if anything.</summary>
    public IEnumerable<Message> Limits() =>
        outlook?.Series.Count > MostSeries ? [new Message("page-charts-limited", ("count", MostSeries))] : [];

    private static TargetHistory HistoryOf(ReportedTarget target) =>
        new(target.Series.ToDictionary(series => series.Place.Code, series => series.Values))
        {
            IsAsOfNewestRound = true,
        };

    /// <summary>The round's forecasts, the first model's with its earlier ones, and then the replayed.</summary>
    private IEnumerable<ModelForecasts> Models()
    {
        var drawn = codes.ToHashSet();
        foreach (var (index, model) in report.Models.Index())
        {
            var current = model.Forecasts.Where(forecast => drawn.Contains(forecast.Task.Location));
            var earlier = index == 0 ? Bounded(report.Earlier.Forecasts, forecast => forecast.Task) : [];
            yield return model with
            {
                Forecasts = [.. current, .. earlier.Select(OfMainTarget)],
            };
        }

        if (report.Replayed is { } record)
        {
            var replayed = ScoresOf(record).Select(score => new Forecast(score.Task, score.Quantiles!));
            yield return new ModelForecasts(ReplayedModel, [.. replayed.Select(OfMainTarget)]);
        }
    }

    private Forecast OfMainTarget(Forecast forecast) =>
        forecast with
        {
            Task = forecast.Task with { Target = report.Main.Target },
        };

    /// <summary>Those of the drawn series, whole series at a time, until there are too many.</summary>
    private List<T> Bounded<T>(IEnumerable<T> earlier, Func<T, ForecastTask> taskOf)
    {
        var bySeries = earlier.ToLookup(item => taskOf(item).Location);
        var kept = new List<T>();
        foreach (var code in codes.TakeWhile(_ => kept.Count < MostEarlierForecasts))
        {
            kept.AddRange(bySeries[code]);
        }

        return kept;
    }

    private IEnumerable<ReportedSeries> MostImportantFirst()
    {
        var named = report.Warnings.SelectMany(warning => warning["places"] as IEnumerable<Location> ?? []).ToList();
        if (outlook is not null)
        {
            var listed = OutlookWording.TrendGroups(outlook).SelectMany(group => group.Named);
            var answered = report.Answers.Series.Where(series => series.Thresholds.Count > 0);
            named =
            [
                outlook.Lead.Place,
                .. listed.Select(each => each.Place),
                .. named,
                .. answered.Select(series => report.Geography[series.Series]),
            ];
        }

        var namedCodes = named.Select(place => place.Code).Take(MostSeries / 2).ToHashSet();
        var tried = report.Replayed?.Model.Select(score => score.Task.Location).ToHashSet() ?? [];
        return report
            .Main.Series.OrderByDescending(series => namedCodes.Contains(series.Place.Code))
            .ThenByDescending(series => tried.Contains(series.Place.Code))
            .ThenByDescending(series => series.Place.Scale)
            .ThenByDescending(series => series.Newest()?.Value);
    }
}
