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
    private const int MostWarnings = 5;

    /// <summary>The first warnings of the models, each once.</summary>
    public IReadOnlyList<Message> Messages { get; init; } = [];

    /// <summary>The scores of the periods whose values were still being reported.</summary>
    public IReadOnlyList<TaskScore> NowcastScores { get; init; } = [];

    public static TableBacktest Of(TableAdapter adapter, IReadOnlyList<BacktestEntry> entries)
    {
        var forecasts = new List<ModelForecasts>();
        foreach (var model in entries.GroupBy(entry => entry.Model.Model, entry => entry.Submission?.Forecasts ?? []))
        {
            forecasts.Add(new ModelForecasts(model.Key, [.. model.SelectMany(adapter.InTableTerms)]));
        }

        var scores = new Scorer().Score(forecasts, TruthOf(adapter), adapter.Run.Workers).Scores;
        var fits = entries.Select(entry => entry.Submission?.Targets[0].Fit);
        return new TableBacktest(adapter.Table, forecasts, [.. scores.Where(score => score.Task.Horizon > 0)])
        {
            NowcastScores = [.. scores.Where(score => score.Task.Horizon <= 0)],
            Messages = [.. fits.SelectMany(fit => fit?.Messages ?? []).Distinct().Take(MostWarnings)],
        };
    }

    public IReadOnlyList<TaskScore> ScoresOf(string model) => [.. Scores.Where(score => score.ModelId == model)];

    /// <summary>The table's values, but for the newest periods of a list whose cases are still coming in.</summary>
    private static Truth TruthOf(TableAdapter adapter)
    {
        var now = adapter.Run.SnapshotAt(adapter.Data.RoundAfter(adapter.Data.Newest));
        var settled = CaseDelays.Of(now, TableData.Signal)?.NewestSettled ?? now.Round.Cutoff;
        var outcomes = new Dictionary<TruthKey, Outcome>();
        foreach (var (place, series) in now.Signals.GetValueOrDefault(TableData.Signal)?.Series.ToList() ?? [])
        {
            foreach (var (date, value) in series.Through(settled).Observed())
            {
                outcomes[new TruthKey(place, adapter.InTableTerms(date), null)] = new Outcome(value);
            }
        }

        return new Truth(outcomes);
    }
}
