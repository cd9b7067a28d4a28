using Flusion.Models.SingleSeries;
using Flusion.Models.Transfer;

namespace Flusion.Studies.Lab;

/// <summary>
/// A backtest over outbreaks: each origin is a daily round, and each outbreak a place in its snapshot.
/// </summary>
internal sealed class OriginLoop(OutbreakSet set, LabOptions options)
{
    private const string Patients = "hospitalised";

    /// <summary>
    /// Outbreaks count days and have no dates. No model of the lab reads the calendar, so any will do.
    /// </summary>
    private static readonly DateOnly DayZero = new(2000, 1, 1);

    /// <param name="forecaster">The model.</param>
    /// <param name="positions">The outbreaks to forecast.</param>
    /// <param name="context">Its seed and threads.</param>
    /// <param name="samplingDays">Covariates are known on one day in this many.</param>
    public IEnumerable<OutbreakForecast> Run(
        IForecaster forecaster,
        IEnumerable<int> positions,
        FitContext context,
        int samplingDays = 1
    )
    {
        var positionOf = positions.ToDictionary(position => new LocationCode(position.Text()));
        var geography = new Geography(
            positionOf.Keys.Select(place => new Location(place, place.Value) { Population = set.Population })
        );
        Signal SignalOf(string name, SignalUnit unit, Func<Outbreak, double[]?> valuesOf, int everyDays) =>
            new(
                name,
                unit,
                positionOf.Select(entry =>
                {
                    var sampled = (valuesOf(set.Outbreaks[entry.Value]) ?? []).Select(
                        (value, day) => day % everyDays == 0 ? value : double.NaN
                    );
                    return KeyValuePair.Create(entry.Key, new TimeSeries(DayZero, 1, [.. sampled]));
                })
            );

        Signal[] signals =
        [
            SignalOf(Patients, SignalUnit.Count, outbreak => outbreak.Hospitalised, 1),
            SignalOf(OutbreakGbq.InfectiousSignal, SignalUnit.Count, outbreak => outbreak.Infectious, samplingDays),
            SignalOf(OutbreakGbq.MobilitySignal, SignalUnit.Rate, outbreak => outbreak.Mobility, samplingDays),
        ];
        var placesByOrigin =
            from entry in positionOf
            from origin in options.OriginsOf(set.Outbreaks[entry.Value])
            group entry.Key by origin;
        foreach (var due in placesByOrigin)
        {
            var lastSeen = DayZero.AddDays(due.Key - 1);
            var snapshot = new Snapshot(
                new Round(lastSeen, lastSeen, StepDays: 1),
                EpiCalendar.Iso,
                geography,
                signals
            );
            var places = due.Where(snapshot.Signals[Patients].Series.ContainsKey).ToList();
            var result = forecaster.Forecast(
                snapshot,
                new ForecastRequest(Patients, Patients, places, options.Horizons, QuantileLevelSet.Standard),
                context
            );
            var failed = result.Attachments.OfType<FailedFits>().SelectMany(fits => fits.Places).ToHashSet();
            foreach (var (task, prediction) in result.Forecasts)
            {
                yield return new OutbreakForecast(
                    positionOf[task.Location],
                    due.Key,
                    task.Horizon!.Value,
                    (QuantilePrediction)prediction,
                    failed.Contains(task.Location)
                );
            }
        }
    }
}
