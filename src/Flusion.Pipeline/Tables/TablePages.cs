using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Reporting;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>A table's forecast and backtest in the terms of the report.</summary>
internal static class TablePages
{
    /// <summary>What the page is made from. Without forecasts, it is the page of a backtest.</summary>
    public static ForecastReport ReportOf(TableForecast forecast, TrackRecord trackRecord)
    {
        var table = forecast.Table;
        var target = trackRecord.Target with { Doubts = RunForecasts.MarksOf(forecast.Doubts) };
        (string, object?) name = ("name", target.IsNamed ? table.ValueName : table.Name);
        var isBacktest = forecast.Forecasts.Count == 0;

        // A reader who knows the table's last rows would otherwise miss them in the charts.
        var unfinished = table
            .Reading.Notes.Where(note => !isBacktest && (note.Code is "unfinished-period" or "unfinished-today"))
            .ToList();
        return new ForecastReport([target], isBacktest ? [] : [new ModelForecasts("Forecast", forecast.Forecasts)])
        {
            Title = isBacktest ? new Message("page-title-of-record", name) : new Message("page-title", name),
            Subtitle = target.IsNamed ? new Message("page-from-file", ("file", table.Name)) : default(PageText?),
            Terms = PageTerms.OfTable(table.GroupNames.Count > 0 ? string.Join(" / ", table.GroupNames) : null),
            Warnings =
            [
                .. unfinished.Select(note => WithCountSoFar(note, forecast)),
                .. table.Reading.Warnings,
                .. forecast.Messages,
            ],
            Notes =
            [
                new Message("page-sentence", ("text", table.Reading.Summary)),
                .. table.Reading.Notes.Except(unfinished),
            ],
            Answers = forecast.Answers,
            Replayed = trackRecord,
            Signals = forecast.Signals,
            Earlier = forecast.Earlier,
        };
    }

    /// <summary>The first model of a backtest against the flat line.</summary>
    public static TrackRecord TrackRecordOf(TableBacktest backtest, bool isFittedOnce = false)
    {
        var model = backtest.Models.Count > 0 ? backtest.Models[0].ModelId : "";
        var nowcasts = backtest.NowcastScores.Where(score => score.ModelId == model);
        return new TrackRecord(TargetOf(backtest.Table), [.. nowcasts, .. backtest.ScoresOf(model)])
        {
            Trial = new Trial(model, backtest.ScoresOf(PipelineOptions.UsualBaseline))
            {
                IsFittedOnce = isFittedOnce,
                UsesRevisedValues = backtest.SawRevisedValues,
            },
        };
    }

    public static Quantity QuantityOf(UserTable table) =>
        new(table.ValueName, TableData.UnitOf(table), table.Timeline.Period)
        {
            IsPercentage = table.Series.All(series => series.IsPercentage),
        };

    /// <summary>Adds the largest count so far to the note on an unfinished period.</summary>
    private static Message WithCountSoFar(Message note, TableForecast forecast)
    {
        if (forecast.Table.Series.MaxBy(series => series.SoFar) is not { SoFar: { } soFar } largest)
        {
            return note;
        }

        var next = forecast.Forecasts.FirstOrDefault(each =>
            each.Task.Location == largest.Code && each.Task.Horizon == 1
        );
        (string, object?)[] facts =
        [
            ("note", note),
            ("place", largest.Place),
            ("count", QuantityOf(forecast.Table).Exact(soFar)),
        ];
        return next?.Prediction.Values[0] >= soFar
            ? new Message("page-so-far-is-floor", facts)
            : new Message("page-so-far", facts);
    }

    private static ReportedTarget TargetOf(UserTable table)
    {
        ReportedSeries Reported(UserSeries series) =>
            new(
                series.Place,
                [.. table.Timeline.Ends.Zip(series.Values, (date, value) => new Observation(date, value))]
            );

        return new ReportedTarget(table.ValueName, QuantityOf(table), [.. table.Series.Select(Reported)]);
    }
}
