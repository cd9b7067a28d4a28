using Flusion.Evaluation;
using Flusion.IO.UserTables;
using Flusion.Models.Delays;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tables;

/// <summary>Forecasts from earlier periods of a table, and their scores with the table as its own truth.</summary>
/// <param name="Table">The table.</param>
/// <param name="Models">The forecasts of each model, by origin, with tasks as in <see cref="TableForecast"/>.</param>
/// <param name="Scores">The scores of the steps ahead whose outcome is known.</param>
internal sealed record TableBacktest(
    UserTable Table,
    IReadOnlyList<ModelForecasts> Models,
    IReadOnlyList<TaskScore> Scores
)
{
    // A count is an outcome to score against once this share of its cases is expected to be in.
    private const double NearlyComplete = 0.95;
    private const int MostWarnings = 5;

    /// <summary>The first warnings of the models, each once.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The scores of the periods whose cases were still being reported.</summary>
    public IReadOnlyList<TaskScore> NowcastScores { get; init; } = [];

    /// <summary>Replays the periods, each from what was known at its end.</summary>
    /// <param name="forecaster">The table and its models.</param>
    /// <param name="origins">The periods after which to forecast.</param>
    /// <param name="models">The names of the models.</param>
    /// <param name="steps">How many periods ahead.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="log">Where progress is told.</param>
    public static TableBacktest Run(
        TableForecaster forecaster,
        IReadOnlyList<int> origins,
        IReadOnlyList<string> models,
        int steps,
        Workers workers,
        IRunLog log
    )
    {
        IReadOnlyList<Entry> ForecastRound(Snapshot snapshot)
        {
            var context = forecaster.ContextOf(snapshot.Round);
            var ofRound = new List<Entry>();
            foreach (var model in models)
            {
                ofRound.Add(new Entry(snapshot.Round, model, forecaster.Forecast(snapshot, model, steps, context)));
            }

            return ofRound;
        }

        var rounds = origins.Select(forecaster.Data.RoundAfter).ToList();
        var replay = new Replay(forecaster.Data.SnapshotAt, workers, log) { Title = "Earlier forecasts" };
        var entries = replay.Run(rounds, ForecastRound);
        var byModel = entries.ToLookup(entry => entry.Model, entry => entry.Result.Forecasts);
        var forecasts = new List<ModelForecasts>();
        foreach (var model in models)
        {
            forecasts.Add(new ModelForecasts(model, [.. byModel[model].SelectMany(round => round)]));
        }

        var scores = new Scorer().Score(forecasts, TruthOf(forecaster), workers).Scores;
        return new TableBacktest(forecaster.Table, forecasts, [.. scores.Where(score => score.Task.Horizon > 0)])
        {
            NowcastScores = [.. scores.Where(score => score.Task.Horizon <= 0)],
            Warnings = [.. entries.SelectMany(entry => entry.Result.ModelWarnings).Distinct().Take(MostWarnings)],
        };
    }

    public IReadOnlyList<TaskScore> ScoresOf(string model) => [.. Scores.Where(score => score.ModelId == model)];

    /// <summary>The table's values, but for the newest periods of a list whose cases are still coming in.</summary>
    private static Truth TruthOf(TableForecaster forecaster)
    {
        var table = forecaster.Table;
        var settled = table.Timeline.Count;
        if (table.HasReportDates)
        {
            var now = forecaster.Data.SnapshotAt(forecaster.Data.RoundAfter(forecaster.Data.Newest));
            var delays = DelayForecaster.PooledDelays(now, TableData.Signal, forecaster.DelayMemory);
            for (var age = table.LaterReportPeriods; settled > 0 && delays.ShareWithin(age) < NearlyComplete; age++)
            {
                settled--;
            }
        }

        var outcomes = new Dictionary<TruthKey, Outcome>();
        foreach (var series in table.Series)
        {
            foreach (var (date, value) in table.Timeline.Ends.Zip(series.Values).Take(settled))
            {
                if (double.IsFinite(value))
                {
                    outcomes[new TruthKey(series.Code, date, null)] = new Outcome(value);
                }
            }
        }

        return new Truth(outcomes);
    }

    private sealed record Entry(Round Round, string Model, TableForecast Result) : IReplayEntry
    {
        public InputException? Skipped => null;
    }
}
