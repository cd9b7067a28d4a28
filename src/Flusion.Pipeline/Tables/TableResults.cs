using Flusion.Evaluation;
using Flusion.IO.UserTables;

namespace Flusion.Pipeline.Tables;

/// <summary>A table's values and forecasts as rows, for files and programs.</summary>
internal static class TableResults
{
    public static readonly (string Name, double Level)[] Summary =
    [
        ("median", 0.5),
        ("lower_50", 0.25),
        ("upper_50", 0.75),
        ("lower_95", 0.025),
        ("upper_95", 0.975),
    ];

    /// <summary>Each series from its first value to its last, as it was understood.</summary>
    public static ResultTable Values(UserTable table) => new(["series", "date", "value"], ValueRows(table));

    /// <summary>A row for each series: its span, its gaps and its newest value.</summary>
    public static ResultTable Overview(UserTable table) =>
        new(
            ["series", "first", "last", $"{table.Timeline.Noun}s", "gaps", "sum", "newest"],
            table.Series.Select(series => OverviewRow(table.Timeline, series))
        );

    /// <summary>The rows of forecast.csv: the median, and the 50% and 95% intervals.</summary>
    public static ResultTable Intervals(TableForecast forecast)
    {
        var table = forecast.Table;
        var labels = table.Series.ToDictionary(series => series.Code, series => series.Labels);
        string[] own = ["series", "date", "steps_ahead", .. Summary.Select(column => column.Name)];
        var rows = forecast.Forecasts.Select(each =>
            (IReadOnlyList<object?>)
                [each.Task.Location.Value, .. labels[each.Task.Location], .. When(each), .. SummaryOf(each)]
        );
        return new ResultTable([own[0], .. GroupColumns(table, own), .. own[1..]], rows);
    }

    /// <summary>The rows of quantiles.csv.</summary>
    public static ResultTable Quantiles(TableForecast forecast) =>
        new(["series", "date", "steps_ahead", "level", "value"], forecast.Forecasts.SelectMany(QuantileRows));

    /// <summary>Each past forecast, with what was then observed.</summary>
    public static ResultTable Intervals(TableBacktest backtest) =>
        new(
            [
                "model",
                "origin",
                "series",
                "date",
                "steps_ahead",
                .. Summary.Select(column => column.Name),
                "observed",
                "wis",
            ],
            BacktestRows(backtest)
        );

    /// <summary>The table's own grouping columns. One that has the name of another column gets a suffix.</summary>
    public static List<string> GroupColumns(UserTable table, string[] own)
    {
        var taken = new HashSet<string>(own, StringComparer.OrdinalIgnoreCase);
        var names = new List<string>();
        foreach (var wanted in table.GroupNames)
        {
            var name = wanted;
            while (!taken.Add(name))
            {
                name += "_group";
            }

            names.Add(name);
        }

        return names;
    }

    private static IEnumerable<IReadOnlyList<object?>> ValueRows(UserTable table)
    {
        foreach (var series in table.Series)
        {
            var last = Array.FindLastIndex(series.Values, double.IsFinite);
            for (var period = Math.Max(0, Array.FindIndex(series.Values, double.IsFinite)); period <= last; period++)
            {
                yield return [series.Name, table.Timeline.Ends[period], series.Values[period]];
            }
        }
    }

    private static IReadOnlyList<object?> OverviewRow(Timeline timeline, UserSeries series)
    {
        var first = Array.FindIndex(series.Values, double.IsFinite);
        var last = Array.FindLastIndex(series.Values, double.IsFinite);
        if (first < 0)
        {
            return [series.Name, null, null, 0, 0, null, null];
        }

        var known = series.Values.Where(double.IsFinite).ToList();
        var gaps = last - first + 1 - known.Count;
        double? sum = series.IsWhole ? known.Sum() : null;
        return [series.Name, timeline.Ends[first], timeline.Ends[last], known.Count, gaps, sum, known[^1]];
    }

    private static IEnumerable<IReadOnlyList<object?>> QuantileRows(Forecast forecast)
    {
        var quantiles = (QuantilePrediction)forecast.Prediction;
        var when = When(forecast);
        foreach (var (level, value) in quantiles.Levels.Zip(quantiles.Values))
        {
            yield return [forecast.Task.Location.Value, .. when, level.Value, value];
        }
    }

    private static IEnumerable<IReadOnlyList<object?>> BacktestRows(TableBacktest backtest)
    {
        var scores = backtest.Scores.Concat(backtest.NowcastScores).ToDictionary(score => (score.ModelId, score.Task));
        foreach (var (model, forecasts) in backtest.Models)
        {
            foreach (var forecast in forecasts)
            {
                var task = forecast.Task;
                var score = scores.GetValueOrDefault((model, task));
                yield return
                [
                    model,
                    task.ReferenceDate,
                    task.Location.Value,
                    .. When(forecast),
                    .. SummaryOf(forecast),
                    score?.Outcome.Value,
                    score?[Metric.Wis],
                ];
            }
        }
    }

    private static object?[] When(Forecast forecast) => [forecast.Task.TargetEndDate, forecast.Task.Horizon];

    private static IEnumerable<object?> SummaryOf(Forecast forecast) =>
        Summary.Select(column => (object?)((QuantilePrediction)forecast.Prediction).At(column.Level));
}
