namespace Flusion.Reports;

/// <summary>The page of a user's table.</summary>
internal static class TablePage
{
    public static Report Of(TableReport table)
    {
        var names = table.Series.ToDictionary(series => series.Code, series => series.Name);
        var medians = ResultTable.Of(
            table.Forecasts,
            ("series", forecast => names[forecast.Task.Location]),
            ("date", forecast => forecast.Task.TargetEndDate),
            ("median", forecast => ((QuantilePrediction)forecast.Prediction).At(0.5))
        );
        return new Report(
            $"Forecast of {table.ValueName}",
            [new TableView(ReportSection.ThisWeek, "Forecasts", medians)]
        )
        {
            Subtitle = table.FileName,
            Notices = Notice.OfWarnings(table.Warnings),
        };
    }
}
