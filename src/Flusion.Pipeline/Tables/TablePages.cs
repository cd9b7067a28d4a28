using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Reporting;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>A table's forecast and backtest in the terms of the report.</summary>
internal static class TablePages
{
    /// <summary>What the page is made from. Without forecasts, it is the page of a backtest.</summary>
    public static TableReport ReportOf(TableForecast forecast, TrackRecord? trackRecord)
    {
        var table = forecast.Table;
        var series = table.Series.Select(each => Reported(table.Timeline, each));
        var report = new TableReport(table.Name, table.ValueName, PeriodOf(table), [.. series])
        {
            Unit = TableData.UnitOf(table),
            GroupName = table.GroupNames.Count > 0 ? string.Join(" / ", table.GroupNames) : null,
            Forecasts = forecast.Forecasts,
            TrackRecord = trackRecord,
            Summary = $"{table.Summary}.",
            Notes = table.Notes,
            Warnings = [.. table.Warnings, .. forecast.Warnings],
        };
        return DoubtReporting.AddTo(report, forecast.Doubts);
    }

    /// <summary>The first model of a backtest against the flat line.</summary>
    public static TrackRecord TrackRecordOf(TableBacktest backtest)
    {
        var model = backtest.Models[0].ModelId;
        var nowcasts = backtest.NowcastScores.Where(score => score.ModelId == model);
        var totals = backtest.Table.Series.Where(series => series.Scale != SpatialScale.State);
        return new TrackRecord(
            [.. nowcasts, .. backtest.ScoresOf(model)],
            backtest.ScoresOf(PipelineOptions.UsualBaseline)
        )
        {
            UsesRevisedValues = !backtest.Table.HasReportDates,
            Totals = totals.Select(series => series.Code).ToHashSet(),
        };
    }

    /// <summary>The track record in plain sentences.</summary>
    public static IReadOnlyList<string> Verdict(UserTable table, TrackRecord? trackRecord) =>
        (trackRecord ?? new TrackRecord([], [])).Verdict(PeriodOf(table));

    private static ReportPeriod PeriodOf(UserTable table) =>
        table.Timeline.Period switch
        {
            Period.Day => ReportPeriod.Day,
            Period.Week => ReportPeriod.Week,
            _ => ReportPeriod.Month,
        };

    private static ReportedSeries Reported(Timeline timeline, UserSeries series) =>
        new(series.Place, [.. timeline.Ends.Zip(series.Values, (date, value) => new Observation(date, value))]);
}
