using Flusion.Evaluation;
using Flusion.IO.UserTables;
using Flusion.Models.Answering;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tables;

/// <summary>An earlier round's forecasts in the table's terms, and its answers beside what then happened.</summary>
internal sealed record CheckedRound(
    List<Forecast> Forecasts,
    AnswerOutcomes? Outcomes,
    IReadOnlyList<Message> Warnings
);

/// <summary>Asks a user's questions of the forecasts that a run makes for a table.</summary>
internal sealed class TableInquiry(TableAdapter adapter, Questions questions, int steps)
{
    private readonly UserTable table = adapter.Table;
    private readonly List<SeriesFacts> facts = [.. adapter.Table.Series.Select(each => FactsOf(each, adapter.Table))];

    public TableAdapter Adapter => adapter;

    /// <summary>The forecast in the table's terms, with its answers, and with the total if one was added.</summary>
    public TableForecast Forecast(Snapshot snapshot, Submission submission)
    {
        var (forecasts, answers, paths) = Answer(snapshot, submission, adapter.InTableTerms);
        var shown = table;
        if (answers.AddedTotal is { } added)
        {
            var values = table.Timeline.Ends.Select((_, period) => added.Values[adapter.Data.DateOf(period)]);
            var name = added.Code.Value;
            var total = new UserSeries(name, [.. table.GroupNames.Select(_ => name)], [.. values])
            {
                Scale = SpatialScale.Nation,
            };
            shown = table with { Series = [.. table.Series, total] };
        }

        SeriesPaths SamplesOf(LocationCode series)
        {
            var all = paths.Of(series);
            var dates = all
                .Dates.TakeWhile(date => date < snapshot.Round.EndDate(steps))
                .Select(adapter.InTableTerms)
                .ToArray();
            return new SeriesPaths(dates, all.Draws[..dates.Length]);
        }

        return new TableForecast(shown, adapter.InTableTerms(forecasts, shown))
        {
            Answers = answers,
            SamplesOf = SamplesOf,
            Messages = [.. submission.Messages, .. answers.Warnings],
        };
    }

    /// <param name="round">An earlier round.</param>
    /// <param name="submission">What a model forecast in it.</param>
    /// <param name="truth">What to check the answers against; null if only the quantiles are wanted.</param>
    public CheckedRound Check(Round round, Submission submission, Signal? truth)
    {
        // Paths change the quantiles only of a table's own totals.
        if (truth is null && facts.TrueForAll(series => series.Parts.Count == 0))
        {
            return new CheckedRound(adapter.InTableTerms(submission.Forecasts, table), Outcomes: null, []);
        }

        var answered = Answer(adapter.Run.SnapshotAt(round), submission, date => date);
        var outcomes = truth is null
            ? null
            : new AnswerOutcomes(answered.Answers, answered.Paths.Of, series => answered.Paths.Outcome(series, truth));
        return new CheckedRound(adapter.InTableTerms(answered.Forecasts, table), outcomes, answered.Answers.Warnings);
    }

    private static SeriesFacts FactsOf(UserSeries series, UserTable table) =>
        new(series.Code, series.Measure)
        {
            IsWhole = series.IsWhole,
            Ceiling = series.IsPercentage ? 100 : double.PositiveInfinity,
            Parts = [.. series.Parts.Select(part => table.Series[part].Code)],
            Limits = series.Limits,
        };

    private AnsweredForecast Answer(Snapshot snapshot, Submission submission, Func<DateOnly, DateOnly> shownDate)
    {
        var inquiry = new Inquiry(questions, snapshot, TablePages.QuantityOf(table), steps) { ShownDate = shownDate };
        var forecasts = submission.Forecasts.Where(adapter.IsNews).ToList();
        return inquiry.Answer(
            snapshot.Signals[TableData.Signal],
            facts,
            forecasts,
            adapter.Run.ContextOf(snapshot.Round)
        );
    }
}
