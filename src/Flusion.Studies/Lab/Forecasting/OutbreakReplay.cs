using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Transfer;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Studies.Lab;

/// <summary>A backtest of one model over the origins of some outbreaks.</summary>
/// <param name="set">The outbreaks of a file.</param>
/// <param name="positions">Those to forecast. The model sees no others.</param>
/// <param name="options">The protocol.</param>
/// <param name="workers">The threads.</param>
internal sealed class OutbreakReplay(OutbreakSet set, IReadOnlyList<int> positions, LabOptions options, Workers workers)
{
    /// <summary>Covariates are known on one day in this many.</summary>
    public int SamplingDays { get; init; } = 1;

    public OutbreakForecasts Run(IForecaster model)
    {
        var geography = new Geography(positions.Select(LocationOf));
        Signal[] signals =
        [
            set.SignalOf(OutbreakRounds.Patients, SignalUnit.Count, positions, outbreak => outbreak.Hospitalised),
            set.SignalOf(DailyOutbreak.InfectiousSignal, SignalUnit.Count, positions, outbreak =>
                Sampled(outbreak.Infectious)
            ),
            set.SignalOf(DailyOutbreak.MobilitySignal, SignalUnit.Rate, positions, outbreak =>
                Sampled(outbreak.Mobility)
            ),
        ];
        var placesByRound = (
            from position in positions
            from origin in options.OriginsOf(set.Outbreaks[position])
            select (Round: OutbreakRounds.RoundAt(origin), Place: OutbreakRounds.PlaceOf(position))
        ).ToLookup(due => due.Round, due => due.Place);

        var replay = new Replay(
            round => new Snapshot(round, EpiCalendar.Iso, geography, signals),
            workers,
            SilentLog.Instance
        );
        var rounds = placesByRound.Select(places => places.Key).ToList();
        var entries = replay.Run(rounds, snapshot => Forecast(model, snapshot, placesByRound[snapshot.Round]));
        return OutbreakForecasts.Join(entries.Select(entry => entry.Forecasts));
    }

    private Location LocationOf(int position) =>
        new(OutbreakRounds.PlaceOf(position), position.Text()) { Population = set.Population };

    private double[] Sampled(double[]? values) =>
        [.. (values ?? []).Select((value, day) => day % SamplingDays == 0 ? value : double.NaN)];

    private List<OriginEntry> Forecast(IForecaster model, Snapshot snapshot, IEnumerable<LocationCode> due)
    {
        const string Patients = OutbreakRounds.Patients;
        var places = due.Where(snapshot.Signals[Patients].Series.ContainsKey).ToList();
        if (places.Count == 0)
        {
            return [];
        }

        var request = new ForecastRequest(Patients, Patients, places, options.Horizons, QuantileLevelSet.Standard);
        var context = new FitContext(options.RunSeed.For(snapshot.Round.ReferenceDate), workers);
        var result = model.Forecast(snapshot, request, context);

        var quantiles = result.Forecasts.Where(forecast => forecast.Prediction is QuantilePrediction).ToList();
        var failedPlaces = result.Attachments.OfType<FailedFits>().SelectMany(fits => fits.Places).ToHashSet();
        var failed = quantiles.Select(forecast => forecast.Task).Where(task => failedPlaces.Contains(task.Location));
        var forecasts = new OutbreakForecasts(quantiles, failed.ToHashSet())
        {
            WhyLeftOut = result.LeftOut.Values.FirstOrDefault(),
        };
        return [new OriginEntry(snapshot.Round, forecasts)];
    }

    private sealed record OriginEntry(Round Round, OutbreakForecasts Forecasts) : IReplayEntry
    {
        // Early origins are too short for many models. The lab counts the missing tasks when it scores.
        public InputException? Skipped => null;
    }
}
