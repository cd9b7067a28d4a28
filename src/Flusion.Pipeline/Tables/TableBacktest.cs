using Flusion.Evaluation;
using Flusion.IO.UserTables;
using Flusion.Models.Revisions;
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
    private const int MostWarnings = 5;

    /// <summary>The first warnings of the models, each once.</summary>
    public IReadOnlyList<Message> Messages { get; init; } = [];

    /// <summary>Whether any forecast saw values as they are today, since it is unknown what they were then.</summary>
    public bool SawRevisedValues { get; init; } = true;

    /// <summary>The scores of the periods whose values were still being reported.</summary>
    public IReadOnlyList<TaskScore> NowcastScores { get; init; } = [];

    /// <summary>How each model's totals, chances, peaks and paths did.</summary>
    public IReadOnlyList<(string Model, AnswerScore Score)> AnswerScores { get; init; } = [];

    public static TableBacktest Of(TableInquiry inquiry, IReadOnlyList<BacktestEntry> entries, bool checksAnswers)
    {
        var adapter = inquiry.Adapter;
        var settled = SettledValues(adapter);
        var forecasts = new List<ModelForecasts>();
        var answerScores = new List<(string, AnswerScore)>();
        var unanswered = new List<Message>();
        foreach (var model in entries.GroupBy(entry => entry.Model.Model))
        {
            var made = model.Where(entry => entry.Submission is not null).ToList();
            var rounds = adapter.Run.Workers.Map(made, entry =>
                inquiry.Check(entry.Round, entry.Submission!, checksAnswers ? settled : null)
            );
            forecasts.Add(new ModelForecasts(model.Key, [.. rounds.SelectMany(round => round.Forecasts)]));
            var ofModel = Evaluation.AnswerScores.Of(
                [.. rounds.Select(round => round.Outcomes).OfType<AnswerOutcomes>()],
                adapter.Table.Timeline.Period
            );
            answerScores.AddRange(ofModel.Select(score => (model.Key, score)));
            unanswered.AddRange(rounds.LastOrDefault()?.Warnings ?? []);
        }

        var scores = new Scorer().Score(forecasts, TruthOf(settled, adapter), adapter.Run.Workers).Scores;
        var fits = entries.Select(entry => entry.Submission?.Targets[0].Fit);
        return new TableBacktest(adapter.Table, forecasts, [.. scores.Where(score => score.Task.Horizon > 0)])
        {
            NowcastScores = [.. scores.Where(score => score.Task.Horizon <= 0)],
            Messages = [.. fits.SelectMany(fit => fit?.Messages ?? []).Distinct().Take(MostWarnings).Union(unanswered)],
            AnswerScores = answerScores,
        };
    }

    public IReadOnlyList<TaskScore> ScoresOf(string model) => [.. Scores.Where(score => score.ModelId == model)];

    /// <summary>The table's values, but for the newest periods while they are still being revised.</summary>
    private static Signal SettledValues(TableAdapter adapter)
    {
        var now = adapter.Run.SnapshotAt(adapter.Data.RoundAfter(adapter.Data.Newest));
        var settled = Nowcast.NewestSettled(now, TableData.Signal);
        var values = now.Signals.GetValueOrDefault(TableData.Signal) ?? new Signal(TableData.Signal, default, []);
        return values.Map((_, series) => series.Through(settled));
    }

    private static Truth TruthOf(Signal settled, TableAdapter adapter)
    {
        var outcomes = new Dictionary<TruthKey, Outcome>();
        foreach (var (place, series) in settled.Series)
        {
            foreach (var (date, value) in series.Observed())
            {
                outcomes[new TruthKey(place, adapter.InTableTerms(date), null)] = new Outcome(value);
            }
        }

        return new Truth(outcomes);
    }
}
