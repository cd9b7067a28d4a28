using Flusion.IO.Outbreaks;
using Flusion.IO.Text;

namespace Flusion.Studies.Lab;

/// <summary>One model's forecasts as the lab keeps them between runs, at full precision.</summary>
internal static class OutbreakForecastFile
{
    private const string Position = "position";
    private const string Origin = "origin";
    private const string Horizon = "horizon";
    private const string FitFailed = "fit_failed";

    public static void Write(string path, OutbreakForecasts model)
    {
        List<(string Name, Func<Forecast, object?> Cell)> columns =
        [
            (Position, forecast => OutbreakRounds.PositionOf(forecast.Task)),
            (Origin, forecast => OutbreakRounds.OriginOf(forecast.Task)),
            (Horizon, forecast => forecast.Task.Horizon),
            (FitFailed, forecast => model.FailedFits.Contains(forecast.Task) ? 1 : 0),
        ];
        foreach (var (index, level) in QuantileLevelSet.Standard.Index())
        {
            columns.Add((ColumnOf(level), forecast => forecast.Prediction.Values[index]));
        }

        var ordered = model
            .Forecasts.OrderBy(forecast => OutbreakRounds.PositionOf(forecast.Task))
            .ThenBy(forecast => forecast.Task, ForecastTask.Order);
        PackedCsv.Write(path, ResultTable.Of(ordered, columns));
    }

    public static OutbreakForecasts Read(string path)
    {
        var text = new TextOptions { DecimalMark = DecimalMark.Point };
        using var table = TableReader.Open(path, text, header => header.Has(Position));
        var position = table.Header.Require(Position);
        var origin = table.Header.Require(Origin);
        var horizon = table.Header.Require(Horizon);
        var fitFailed = table.Header.Require(FitFailed);
        var quantiles = QuantileLevelSet.Standard.Select(level => table.Header.Require(ColumnOf(level))).ToList();

        var forecasts = new List<Forecast>();
        var failedFits = new HashSet<ForecastTask>();
        while (table.Read())
        {
            var task = OutbreakRounds.TaskOf(table.Integer(position), table.Integer(origin), table.Integer(horizon));
            var prediction = new QuantilePrediction(QuantileLevelSet.Standard, [.. quantiles.Select(table.Number)]);
            forecasts.Add(new Forecast(task, prediction));
            if (table.Integer(fitFailed) == 1)
            {
                failedFits.Add(task);
            }
        }

        return new OutbreakForecasts(forecasts, failedFits);
    }

    private static string ColumnOf(QuantileLevel level) => $"q{level}";
}
