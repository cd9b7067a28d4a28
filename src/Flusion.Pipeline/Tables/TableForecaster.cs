using Flusion.IO.UserTables;
using Flusion.Models.Baselines;
using Flusion.Models.Delays;
using Flusion.Models.Doubts;
using Flusion.Models.Periods;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Review;

namespace Flusion.Pipeline.Tables;

/// <summary>Forecasts a user's table after any of its periods, with a model of the configuration.</summary>
/// <param name="table">The series to forecast.</param>
/// <param name="configuration">The models and the seed.</param>
/// <param name="workers">The threads.</param>
/// <param name="allSeries">Every series that an option may name, if the table has only some of them.</param>
internal sealed class TableForecaster(
    UserTable table,
    PipelineConfiguration configuration,
    Workers workers,
    IReadOnlyList<UserSeries>? allSeries = null
)
{
    private const int FlatLineSimulations = 2000;

    public UserTable Table => table;

    /// <summary>A quicker member that stands in for the submitted model, and is wrapped as that is.</summary>
    public string? StandIn { get; init; }

    public TableData Data { get; } =
        new(table, new Geography((allSeries ?? table.Series).Select(series => series.Place)));

    /// <summary>How many periods the delays of reports are learnt from.</summary>
    public int DelayMemory =>
        table.Timeline.Period switch
        {
            Period.Day => 120,
            Period.Week => 52,
            _ => 12,
        };

    /// <summary>A series that ends more periods than this before the others is not forecast.</summary>
    private int MostPeriodsLate =>
        table.Timeline.Period switch
        {
            Period.Day => 14,
            Period.Week => 4,
            _ => 2,
        };

    public FitContext ContextOf(Round round) =>
        new(new Seed((ulong)configuration.Options.Seed).For(round.ReferenceDate), workers) { SkipUnavailable = true };

    public TableForecast Forecast(Snapshot snapshot, string model, int steps, FitContext context)
    {
        var origin = Data.PeriodOf(snapshot.Round.ReferenceDate) - 1;
        var warnings = new List<string>();
        var current = CurrentSeries(snapshot, origin, warnings);
        if (current.Count == 0)
        {
            return new TableForecast(table, []) { Warnings = warnings };
        }

        var places = current.Select(series => series.Code).Order(LocationCode.Order).ToList();
        var horizons = Enumerable.Range(0, steps).ToList();
        var request = new ForecastRequest(
            table.ValueName,
            TableData.Signal,
            places,
            horizons,
            QuantileLevelSet.Standard
        );
        var result = Build(model).Forecast(snapshot, request, context);
        var modelWarnings = result.Warnings.Select(Data.WithTrueDates).ToList();
        warnings.AddRange(modelWarnings);
        var leftOut = result.LeftOut.OrderBy(place => place.Key, LocationCode.Order);
        foreach (var reason in leftOut.GroupBy(place => place.Value, place => place.Key))
        {
            warnings.Add($"No forecast for {Wording.List(reason)}: {reason.Key}.");
        }

        var bySeries = result.Forecasts.ToLookup(forecast => forecast.Task.Location);
        var forecasts = new List<Forecast>();
        foreach (var series in current)
        {
            var inOrder = bySeries[series.Code].OrderBy(forecast => forecast.Task.Horizon);
            if (!inOrder.SelectMany(forecast => forecast.Prediction.Values).All(double.IsFinite))
            {
                warnings.Add($"No forecast for {series.Name}: the model gave a value that is not a finite number.");
                continue;
            }

            forecasts.AddRange(inOrder.Select(forecast => InTableTerms(forecast, series, origin)));
        }

        var doubts = result.Attachments.OfType<DoubtCase>().Select(InTableTerms).ToList();
        warnings.AddRange(DoubtWarnings.OfTable(doubts, snapshot.Geography));
        return new TableForecast(table, forecasts)
        {
            Warnings = warnings,
            ModelWarnings = modelWarnings,
            Doubts = doubts,
        };
    }

    private DoubtCase InTableTerms(DoubtCase doubt) =>
        doubt with
        {
            Signal = table.ValueName,
            Values = [.. doubt.Values.Select(value => value with { Date = Data.TrueDate(value.Date) })],
        };

    /// <summary>The named model, adapted to the table's periods and to cases that are reported late.</summary>
    private IForecaster Build(string name)
    {
        var model = InOwnPeriods(name);

        // Values are judged before any model for days or months sees them.
        model = configuration.Doubts(name) ? configuration.Doubting(model) : model;
        return table.HasReportDates ? new DelayForecaster(model, DelayMemory) : model;
    }

    private IForecaster InOwnPeriods(string name)
    {
        // The configuration's flat line leaves out periods that only concern its hub.
        if (name == PipelineOptions.UsualBaseline)
        {
            return new FlatBaseline(new FlatBaselineOptions { Simulations = FlatLineSimulations });
        }

        // The usual model does better on days and months when it is averaged with one that is made for them.
        var isUsual = name == configuration.Options.Submit;
        var model = configuration.Member(isUsual ? StandIn ?? name : name);
        return table.Timeline.Period switch
        {
            Period.Day when isUsual => new AverageForecaster(model, new DailyForecaster(model)),
            Period.Day => new DailyForecaster(model),
            Period.Month when isUsual => new AverageForecaster(model, new MonthlyForecaster()),
            _ => model,
        };
    }

    private List<UserSeries> CurrentSeries(Snapshot snapshot, int origin, List<string> warnings)
    {
        var known = snapshot.Signals.GetValueOrDefault(TableData.Signal)?.Series;
        var current = new List<UserSeries>();
        var late = new List<string>();
        var ended = new List<string>();
        foreach (var series in table.Series)
        {
            if (known?.GetValueOrDefault(series.Code)?.LastObservedDate is not { } lastDate)
            {
                ended.Add($"{series.Name} (no values)");
                continue;
            }

            var last = Data.PeriodOf(lastDate);
            var isCurrent = origin - last <= MostPeriodsLate;
            if (isCurrent)
            {
                current.Add(series);
            }

            if (last < origin)
            {
                (isCurrent ? late : ended).Add($"{series.Name} ({table.Timeline.EndOf(last).Iso()})");
            }
        }

        if (late.Count > 0)
        {
            warnings.Add(
                $"These series end earlier, and are forecast from their last value: {Wording.List(late, most: 8)}."
            );
        }

        if (ended.Count > 0)
        {
            warnings.Add($"These series ended too long ago to be forecast: {Wording.List(ended, most: 8)}.");
        }

        return current;
    }

    /// <summary>With the table's own dates, steps counted from 1, and whole numbers for counts.</summary>
    private Forecast InTableTerms(Forecast forecast, UserSeries series, int origin)
    {
        var steps = forecast.Task.Horizon.GetValueOrDefault() + 1;
        var timeline = table.Timeline;
        var task = new ForecastTask(
            timeline.EndOf(origin),
            table.ValueName,
            series.Code,
            steps,
            timeline.EndOf(origin + steps)
        );
        var values = forecast.Prediction.Values.Select(value => Rounded(Math.Max(0, value), series.IsWhole));
        return new Forecast(task, forecast.Prediction.WithValues([.. values.Order()]));
    }

    private static double Rounded(double value, bool isWhole) =>
        isWhole ? Math.Round(value) : PlainText.NumberOf(value.Text("G5"));
}
