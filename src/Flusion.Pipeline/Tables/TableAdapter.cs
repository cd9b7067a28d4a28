using Flusion.IO.UserTables;
using Flusion.Models;
using Flusion.Models.Baselines;
using Flusion.Models.Delays;
using Flusion.Models.Revisions;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Tables;

/// <summary>Sets up the run that hubs have for a user's table, and puts its forecasts into the table's terms.</summary>
internal sealed class TableAdapter
{
    // A table has many more series than a hub, and this many walks put the flat line's quantiles within a few percent.
    private const int FlatLineSimulations = 2000;

    private readonly Dictionary<LocationCode, UserSeries> byCode;

    /// <param name="table">The table.</param>
    /// <param name="steps">How many periods ahead to forecast.</param>
    /// <param name="options">What the user asked for.</param>
    /// <param name="configuration">The models and their settings.</param>
    /// <param name="series">The series that the run gets, if not all.</param>
    public TableAdapter(
        UserTable table,
        int steps,
        RunOptions options,
        PipelineConfiguration configuration,
        IReadOnlyList<UserSeries>? series = null
    )
    {
        Table = table;
        Data = new TableData(table);
        byCode = table.Series.ToDictionary(each => each.Code);
        var period = table.Timeline.Period;
        var nowcast = Data.HasReleases ? Math.Min(table.Timeline.Count, CaseDelays.PeriodsLearntFrom(period)) : 0;
        var target = new WeeklyTarget
        {
            Signal = TableData.Signal,
            Horizons = [.. Enumerable.Range(-nowcast, nowcast + steps)],
            Rounding = Rounded,
        };
        var chosen = configuration.Choose(options.Models);
        var settings = configuration.Options with
        {
            Hub = new HubOptions
            {
                Targets = TargetChoice.Main,
                MostWeeksLate = configuration.Options.Periods.Of(period).MostLate,
            },
            Targets = new Dictionary<string, ITargetOptions> { [table.ValueName] = target },
            Models = configuration.Options.Models.ToDictionary(
                model => model.Key,
                model => ForTable(model.Value, chosen.Contains(model.Key) && !configuration.HasNowcast(model.Key))
            ),
        };
        Run = new ForecastRun(
            options with
            {
                FinalData = !Data.HasReleases,
                SkipUnavailable = true,
            },
            configuration.With(settings),
            Data.ToSurveillance(series ?? table.Series)
        )
        {
            SignalTitle = table.ValueName,
        };
    }

    public UserTable Table { get; }

    public TableData Data { get; }

    public ForecastRun Run { get; }

    /// <summary>
    /// The forecasts in the order of the table's series, with its own dates and with steps counted from 1. Of the
    /// periods that have been reported, only those remain whose values are expected to change.
    /// </summary>
    public List<Forecast> InTableTerms(IEnumerable<Forecast> forecasts, UserTable shown)
    {
        var bySeries = forecasts.Where(IsNews).ToLookup(forecast => forecast.Task.Location, InTableTerms);
        return [.. shown.Series.SelectMany(series => bySeries[series.Code].OrderBy(each => each.Task.Horizon))];
    }

    /// <summary>The table's own last day of the period that the run knows by this day.</summary>
    public DateOnly InTableTerms(DateOnly date) => Table.Timeline.EndOf(Data.PeriodOf(date));

    /// <summary>Whether a forecast is of a step ahead, or of a reported period that is expected to change.</summary>
    public bool IsNews(Forecast forecast)
    {
        var values = forecast.Prediction.Values;
        return forecast.Task.Horizon >= (Data.CountsCases ? -1 : 0) || values[0] != values[^1];
    }

    private Forecast InTableTerms(Forecast forecast)
    {
        var task = forecast.Task;
        var origin = Data.PeriodOf(task.ReferenceDate) - 1;
        var steps = task.Horizon.GetValueOrDefault() + 1;
        return forecast with
        {
            Task = task with
            {
                ReferenceDate = Table.Timeline.EndOf(origin),
                Horizon = steps,
                TargetEndDate = Table.Timeline.EndOf(origin + steps),
            },
        };
    }

    /// <param name="model">A model of the configuration.</param>
    /// <param name="lacksNowcast">Whether it would take the newest values of the table as final.</param>
    private IModelOptions ForTable(IModelOptions model, bool lacksNowcast)
    {
        // The periods that a flat line ignores are those of the configuration's hub.
        if (model is FlatBaselineOptions flat)
        {
            model = flat with { Ignore = [], Simulations = Math.Min(flat.Simulations, FlatLineSimulations) };
        }

        return lacksNowcast && Data.HasReleases ? new AfterNowcast(model) : model;
    }

    /// <summary>A percentage is at most 100. Counts are whole, and other values have five digits.</summary>
    private double Rounded(ForecastTask task, double value)
    {
        var series = byCode[task.Location];
        var bounded = series.IsPercentage ? Math.Min(value, 100) : value;
        if (series.SoFar is { } soFar && task is { Horizon: 0 } && task.ReferenceDate == Data.DateOf(Data.Newest + 1))
        {
            // An unfinished period has at least its count so far, and what the forecast expects of its other days.
            bounded = Math.Max(bounded, soFar + ((1 - Table.UnfinishedShare) * bounded));
        }

        return series.IsWhole ? Math.Round(bounded) : PlainText.NumberOf(bounded.Text("G5"));
    }

    private sealed record AfterNowcast(IModelOptions Model) : IModelOptions
    {
        public IForecaster Build(IModelCatalog catalog) =>
            new NowcastForecaster(new RevisionOptions(), Model.Build(catalog));
    }
}
