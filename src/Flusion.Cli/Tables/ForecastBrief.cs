using Flusion.Cli.Terminal;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Tables;

/// <summary>A table's forecast for the terminal: a row for each series, and a column for each period.</summary>
internal sealed class ForecastBrief(TableForecast forecast, CommandContext context)
{
    // What fits on a screen. The files have the rest.
    private const int MostSeries = 60;
    private const int MostSteps = 8;

    private readonly ILookup<LocationCode, Forecast> bySeries = forecast.Forecasts.ToLookup(each => each.Task.Location);

    public void Print()
    {
        var table = forecast.Table;
        var first = Math.Max(0, forecast.Forecasts.Min(each => each.Task.Horizon ?? 0));
        var last = forecast.Forecasts.Max(each => each.Task.Horizon ?? 0);
        context.Say(
            new Message("forecast-heading", ("value", table.ValueName), ("period", table.Timeline.Period.Noun()))
        );
        context.Out.Print(RowsOf([.. Enumerable.Range(first, Math.Min(last, MostSteps) - first + 1)]));
        if (last > MostSteps)
        {
            context.Say(new Message("more-steps-in-files", ("count", last - MostSteps), ("date", DateOf(last))));
        }

        if (bySeries.Count > MostSeries)
        {
            context.Say(new Message("more-series-in-files", ("count", bySeries.Count - MostSeries)));
        }

        context.Out.WriteLine();
    }

    private static string Short(double value) => value.Text(double.IsInteger(value) || value >= 100 ? "F0" : "G3");

    private DateOnly DateOf(int step) => forecast.Table.Timeline.EndOf(forecast.Table.Timeline.Count - 1 + step);

    private ResultTable RowsOf(List<int> steps)
    {
        var table = forecast.Table;
        var rows = new List<IReadOnlyList<object?>>();
        foreach (var series in table.Series.Where(series => bySeries.Contains(series.Code)).Take(MostSeries))
        {
            var byStep = bySeries[series.Code].ToDictionary(each => each.Task.Horizon ?? 0);
            var cells = steps.Select(step => byStep.TryGetValue(step, out var each) ? Range(each) : "");
            rows.Add([series.Name, series.Values[^1], .. cells]);
        }

        var words = context.Log.Writer;
        var names =
            table.GroupNames.Count > 0
                ? string.Join(" / ", table.GroupNames)
                : words.Write(new Message("column-series"));
        var newest = steps[0] == 0 ? new Message("column-reported") : new Message("column-newest");
        return new ResultTable([names, words.Write(newest), .. steps.Select(step => DateOf(step).Iso())], rows);
    }

    private string Range(Forecast each)
    {
        var quantiles = (QuantilePrediction)each.Prediction;
        var range = new Message(
            "median-and-range",
            ("median", Short(quantiles.At(0.5))),
            ("lower", Short(quantiles.At(0.025))),
            ("upper", Short(quantiles.At(0.975)))
        );
        return context.Log.Writer.Write(range);
    }
}
