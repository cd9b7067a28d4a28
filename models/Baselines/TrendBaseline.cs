using Flusion.Models.Ensembles;

namespace Flusion.Models.Baselines;

/// <summary>Carries the last few weeks' trend forward, knowing nothing of epidemics.</summary>
internal sealed class TrendBaseline(TrendBaselineOptions options) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var daily = options.DailySignal is null ? null : snapshot.Signals.GetValueOrDefault(options.DailySignal);
        if (daily?.Series.Values.Any(series => series.StepDays != 1) == true)
        {
            throw new InputException(
                $"The trend baseline's daily_signal \"{daily.Name}\" is not daily.",
                "Name a signal with a value for each day."
            );
        }

        var signal = snapshot.Signals[request.Signal];
        var result = PlaceForecast.Collect(request, context, (place, random) =>
            Forecast(signal, daily, place, snapshot.Round, request, random).Within(signal.Unit)
        );
        var withoutDays = request
            .Locations.Where(place => DaysOf(daily, signal, place) is null)
            .Select(place => snapshot.Geography[place])
            .ToList();
        return options.DailySignal is null || withoutDays.Count == 0
            ? result
            : result with
            {
                Messages = [new("no-daily-data", ("signal", options.DailySignal), ("places", withoutDays))],
            };
    }

    /// <summary>A place's daily series, unless it ends before the weekly one does.</summary>
    private static TimeSeries? DaysOf(Signal? daily, Signal signal, LocationCode place) =>
        daily?.Series.GetValueOrDefault(place) is { } days
        && days.LastObservedDate >= signal.Series[place].LastObservedDate
            ? days
            : null;

    private PlaceForecast Forecast(
        Signal signal,
        Signal? daily,
        LocationCode place,
        Round round,
        ForecastRequest request,
        Random random
    )
    {
        var series = signal.Series[place];
        var horizons = request.Horizons.Where(horizon => round.EndDate(horizon) > series.LastObservedDate).ToList();
        var ends = horizons.ConvertAll(round.EndDate);
        IEnumerable<double[][]> Simulate(TimeSeries? source, IReadOnlyList<int> windows) =>
            source is null
                ? []
                : Grid(windows)
                    .Select(member => member.Simulate(source, ends, round.StepDays, options.Simulations, random))
                    .OfType<double[][]>();

        List<double[][]> members =
        [
            .. Simulate(series, options.Windows),
            .. Simulate(DaysOf(daily, signal, place), options.DailyWindows),
        ];
        if (members.Count == 0)
        {
            var newest = options.Windows.Max() + 1;
            return PlaceForecast.LeftOut(
                new Message("needs-recent-pair", ("needed", series.Period.Count(2)), ("count", newest))
            );
        }

        var combiner = new Combiner(options.Method);
        return new PlaceForecast([
            .. horizons.SelectMany(
                (horizon, index) =>
                {
                    // The members take turns to supply paths.
                    var paths = Enumerable
                        .Range(0, request.Paths)
                        .Select(path => members[path % members.Count][index][path % options.Simulations])
                        .ToArray();
                    var combined = combiner.Combine(
                        members.ConvertAll(member => Quantiles(member[index], request.Levels, signal.Unit))
                    );
                    return PlaceForecast.FromPaths(
                        request,
                        request.TaskFor(round, place, horizon),
                        paths,
                        [.. combined.Values]
                    );
                }
            ),
        ]);
    }

    private IEnumerable<TrendMember> Grid(IReadOnlyList<int> windows) =>
        from transform in options.Transforms
        from symmetrise in options.Symmetrise
        from window in windows
        select new TrendMember(transform, symmetrise, window);

    // The published model rounds each member's counts before it combines them.
    private static Prediction Quantiles(double[] simulated, QuantileLevelSet levels, SignalUnit unit) =>
        new QuantilePrediction(
            levels,
            [
                .. SampleQuantile
                    .SortAndRead(simulated, levels)
                    .Select(value => unit == SignalUnit.Count ? Math.Round(value) : value),
            ]
        );
}
