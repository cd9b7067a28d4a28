using System.Collections.Concurrent;
using Flusion.Features;
using MathNet.Numerics;

namespace Flusion.Models.Research.SingleSeries;

/// <summary>
/// Runs a <see cref="SeriesModel"/> on each place. Where its fit fails the moving average stands in, and that is
/// counted.
/// </summary>
internal sealed class SeriesForecaster(SeriesModel model) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        double[] scores = [.. request.Levels.Select(NormalScore.Of)];
        var fellBack = new ConcurrentBag<LocationCode>();
        var result = PlaceForecast.Collect(request, context, (place, _) =>
            ForecastPlace(snapshot, request, place, scores, fellBack)
        );
        var failed = fellBack.Order(LocationCode.Order).ToList();
        var places = failed.ConvertAll(place => snapshot.Geography[place]);
        return result with
        {
            Messages = failed.Count == 0 ? [] : [new("fit-failed", ("count", places.Count), ("places", places))],
            Attachments = [new FailedFits(failed)],
        };
    }

    private PlaceForecast ForecastPlace(
        Snapshot snapshot,
        ForecastRequest request,
        LocationCode place,
        double[] scores,
        ConcurrentBag<LocationCode> fellBack
    )
    {
        bool Lacks(string name) => snapshot.Signals.GetValueOrDefault(name)?.Series.ContainsKey(place) != true;
        if (model.CovariateSignals.Prepend(request.Signal).FirstOrDefault(Lacks) is { } lacking)
        {
            return PlaceForecast.LeftOut(new Message("needs-signal", ("signal", lacking)));
        }

        var signal = snapshot.Signals[request.Signal];
        var series = signal.Series[place];
        var history = HistoryOf(series, snapshot, place);
        if (history.Count < model.ValuesNeeded)
        {
            return PlaceForecast.LeftOut(PlaceForecast.TooShort(series.Period, model.ValuesNeeded, history.Count));
        }

        var ahead = series.StepsAhead(snapshot.Round, request.Horizons);
        if (ahead.Count == 0)
        {
            return new PlaceForecast([]);
        }

        var steps = ahead.Max(wanted => wanted.Step);
        if (TryPredict(history, steps) is not { } path)
        {
            fellBack.Add(place);
            path = new MovingAverage { Published = model.Published }.Predict(history, steps);
        }

        var forecasts = ahead.Select(wanted => new Forecast(
            request.TaskFor(snapshot.Round, place, wanted.Horizon),
            new QuantilePrediction(
                request.Levels,
                [.. Quantiles(path[wanted.Step - 1], scores, signal.Unit, history.Population)]
            )
        ));
        return new PlaceForecast([.. forecasts]);
    }

    private History HistoryOf(TimeSeries series, Snapshot snapshot, LocationCode place)
    {
        var season = snapshot.Calendar.SeasonOf(series.DateAt(series.LastObservedIndex));
        var wholeSeries = (model.Since ?? model.UsualStart) == HistoryStart.FirstValue;
        var first = series
            .Observed()
            .First(value => wholeSeries || snapshot.Calendar.SeasonOf(value.Date) == season)
            .Date;
        double[] Aligned(TimeSeries source) =>
            History.Resample(source, first, series.StepDays, series.LastObservedIndex - series.IndexOf(first) + 1);
        return new History(Aligned(series), series.StepDays)
        {
            Covariates = model
                .CovariateSignals.Distinct()
                .ToDictionary(name => name, name => Aligned(snapshot.Signals[name].Series[place])),
            Population = snapshot.Geography[place].Population,
        };
    }

    private NormalStep[]? TryPredict(History history, int steps)
    {
        try
        {
            return model.Predict(history, steps) is { } path && Array.TrueForAll(path, step => step.IsFinite)
                ? path
                : null;
        }
        catch (NonConvergenceException)
        {
            return null;
        }
    }

    private IEnumerable<double> Quantiles(NormalStep step, double[] scores, SignalUnit unit, double? population)
    {
        // However well a curve fits, a count varies at least as a Poisson count does.
        var deviation = Math.Sqrt(
            Math.Max(step.Variance, unit == SignalUnit.Count && !model.Published ? Math.Max(0, step.Mean) : 0)
        );
        var most = unit switch
        {
            SignalUnit.Count when population > 0 => population.Value,
            SignalUnit.Proportion => 1,
            _ => double.MaxValue,
        };
        return scores
            .Select(score => step.Mean + (score * deviation))
            .Select(value => model.IsBounded ? Math.Clamp(value, 0, most) : value);
    }
}
