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
        return new ForecastReport([target], isBacktest ? [] : [new ModelForecasts("Forecast", forecast.Forecasts)])
        {
            Title = isBacktest ? new Message("page-title-of-record", name) : new Message("page-title", name),
            Subtitle = target.IsNamed ? new Message("page-from-file", ("file", table.Name)) : default(PageText?),
            Terms = PageTerms.OfTable(table.GroupNames.Count > 0 ? string.Join(" / ", table.GroupNames) : null),
            Warnings = [.. table.Reading.Warnings, .. forecast.Messages],
            Notes = [new Message("page-sentence", ("text", table.Reading.Summary)), .. table.Reading.Notes],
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
