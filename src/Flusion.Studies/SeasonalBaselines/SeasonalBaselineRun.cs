using Flusion.Hubs;
using Flusion.IO.Text;
using Flusion.Models.Baselines;

namespace Flusion.Studies.SeasonalBaselines;

/// <summary>Makes the seasonal baseline's forecasts of the seven targets of FluSight's bin challenges.</summary>
/// <param name="History">Files of weekly percentages. A round uses only the seasons before its own.</param>
/// <param name="Rounds">The newest observed week of each round.</param>
internal sealed record SeasonalBaselineRun(IReadOnlyList<string> History, IReadOnlyList<Round> Rounds)
{
    private const int WeeksAhead = 4;

    private static readonly HubLayout Layout = HubLayout.IliBins;

    /// <summary>The file of onset thresholds; without it there is no forecast of onset.</summary>
    public string? Thresholds { get; init; }

    public IReadOnlyList<Season> ExcludeSeasons { get; init; } = [];

    public TextOptions? Text { get; init; }

    /// <exception cref="InputException">No place has enough past seasons.</exception>
    public IReadOnlyList<Forecast> Run(Workers workers, IRunLog log)
    {
        var context = new TruthContext(
            Layout.Calendar.Weeks,
            new PlaceSpellings(Layout.Geography, []),
            OtherIdNames: []
        )
        {
            Text = Text,
        };
        var thresholds = Thresholds is null ? null : OnsetThresholds.Read(Thresholds, context.Places, Text);
        var signal = ReadHistory(context, log);
        var forecasts = new List<Forecast>();
        var shortfalls = new List<string>();
        foreach (var season in Rounds.GroupBy(round => context.Calendar.SeasonOf(round.Cutoff)))
        {
            var snapshot = new Snapshot(season.First(), context.Calendar, Layout.Geography, [signal]);
            var places = workers.Map([.. snapshot.Signals[signal.Name].Series], place =>
            {
                var past = new PastSeasons(place.Value, snapshot);
                return (
                    Place: place.Key,
                    past.Shortfall,
                    Forecasts: ForecastsOf(place.Key, past, season, thresholds).ToList()
                );
            });
            forecasts.AddRange(places.SelectMany(place => place.Forecasts));
            shortfalls.AddRange(
                places
                    .Where(place => place.Forecasts.Count == 0)
                    .Select(place => $"{place.Place} in {season.Key} is left out: {place.Shortfall}.")
            );
        }

        if (forecasts.Count == 0)
        {
            throw new InputException(
                $"No place can be forecast. {shortfalls.FirstOrDefault()}".TrimEnd(),
                "Give a history that starts earlier."
            );
        }

        shortfalls.ForEach(log.Warn);
        if (!forecasts.Exists(forecast => forecast.Task.Target == IliBinLayout.Onset))
        {
            log.Warn($"There is no forecast of onset: it needs --thresholds for {PastSeasons.Fewest} past seasons.");
        }

        return forecasts;
    }

    private static IEnumerable<Forecast> ForecastsOf(
        LocationCode place,
        PastSeasons past,
        IEnumerable<Round> rounds,
        IReadOnlyDictionary<(LocationCode, Season), double>? thresholds
    )
    {
        var model = new SeasonalBins(
            past,
            IliBinLayout.PercentBins,
            season => IliBinLayout.WeeksOf(season, past.Calendar),
            IliBinLayout.Decimals
        );
        var onset = model.Onset(season =>
            thresholds?.TryGetValue((place, season), out var level) == true ? level : null
        );
        var peakWeek = model.PeakWeek();
        var peakSize = model.PeakSize();
        return rounds.SelectMany(round =>
            Enumerable
                .Range(1, WeeksAhead)
                .Select(ahead => Of(round, IliBinLayout.WeekAhead(ahead), model.Week(round.EndDate(ahead)), ahead))
                .Concat([
                    Of(round, IliBinLayout.Onset, onset),
                    Of(round, IliBinLayout.PeakWeek, peakWeek),
                    Of(round, IliBinLayout.PeakSize, peakSize),
                ])
                .OfType<Forecast>()
        );

        Forecast? Of(Round round, string target, Prediction? prediction, int? horizon = null) =>
            prediction is null
                ? null
                : new Forecast(IliBinLayout.TaskOf(round.ReferenceDate, place, target, horizon), prediction);
    }

    private Signal ReadHistory(TruthContext context, IRunLog log) =>
        new(
            "history",
            SignalUnit.Rate,
            from path in History
            from place in TruthReader.Read(path, context, log).SeriesOf(target: null)
            from week in place.Value
            where !ExcludeSeasons.Contains(context.Calendar.SeasonOf(week.Date))
            group week with
            {
                Date = context.Calendar.WeekEnd(week.Date),
            } by place.Key into weeks
            select KeyValuePair.Create(weeks.Key, TimeSeries.Of([.. weeks], Period.Week))
        );
}
