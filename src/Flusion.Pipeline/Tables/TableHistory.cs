using Flusion.IO.Runs;
using Flusion.IO.UserTables;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>Keeps a table's forecast in its folder of results, and gives the earlier ones to its report.</summary>
internal sealed class TableHistory
{
    private readonly TableForecast forecast;
    private readonly UserTable table;
    private readonly Dictionary<string, UserSeries> byName;
    private readonly ForecastHistory history;

    public TableHistory(TableForecast forecast, string folder, IRunLog log)
    {
        this.forecast = forecast;
        table = forecast.Table;
        byName = table.Series.ToDictionary(series => series.Name);
        history = new ForecastHistory(folder, kept => kept.IsOf(Period, ValueOf), log);
    }

    private string Period => table.Timeline.Period.ToString().ToLowerInvariant();

    public EarlierRuns Earlier()
    {
        var runs = history.Before(table.Timeline.Ends[^1]);
        var newest = runs.LastOrDefault()?.Series.Where(series => byName.ContainsKey(series.Name)).ToList() ?? [];
        return new EarlierRuns([.. runs.SelectMany(ForecastsOf)])
        {
            Values = newest.ConvertAll(series => new ReportedSeries(
                byName[series.Name].Place,
                [.. series.Values.Select(row => new Observation(row.Key, row.Value))]
            )),
            Answers = newest.ConvertAll(series => new EarlierAnswer(
                new LocationCode(series.Name),
                series.Chances,
                series.Peak
            )),
        };
    }

    /// <summary>The file that keeps the present forecast.</summary>
    public ResultFile File()
    {
        var steps = forecast.Forecasts.ToLookup(
            each => each.Task.Location,
            each => new KeptStep(each.Task.TargetEndDate!.Value, each.Task.Horizon!.Value, each.Prediction.Values)
        );
        var answers = forecast.Answers.Series.ToDictionary(each => each.Series);
        KeptSeries Kept(UserSeries series)
        {
            var newest = table.Timeline.Ends.Zip(series.Values).TakeLast(KeptForecast.ValuesKept);
            var answer = answers.GetValueOrDefault(series.Code);
            return new KeptSeries(
                series.Name,
                newest.Where(row => double.IsFinite(row.Second)).ToDictionary(),
                [.. steps[series.Code]]
            )
            {
                Chances = (answer?.Thresholds ?? []).ToDictionary(each => each.Threshold.Name, each => each.Overall),
                Peak = answer?.Peak?.Estimate?.Date,
            };
        }

        return history.FileOf(
            new KeptForecast
            {
                Table = table.Name,
                Period = Period,
                Origin = table.Timeline.Ends[^1],
                Levels = [.. QuantileLevelSet.Standard.Values],
                Series = [.. table.Series.Select(Kept)],
            }
        );
    }

    private double ValueOf(string name, DateOnly date)
    {
        var period = table.Timeline.IndexOf(date);
        var isPeriod = period < table.Timeline.Count && table.Timeline.Ends[period] == date;
        return isPeriod && byName.TryGetValue(name, out var series) ? series.Values[period] : double.NaN;
    }

    private IEnumerable<Forecast> ForecastsOf(KeptForecast kept)
    {
        var levels = new QuantileLevelSet(kept.Levels);
        foreach (var series in kept.Series.Where(series => byName.ContainsKey(series.Name)))
        {
            foreach (var step in series.Steps)
            {
                var task = new ForecastTask(
                    kept.Origin,
                    table.ValueName,
                    new LocationCode(series.Name),
                    step.StepsAhead,
                    step.Date
                );
                yield return new Forecast(task, new QuantilePrediction(levels, [.. step.Quantiles]));
            }
        }
    }
}
