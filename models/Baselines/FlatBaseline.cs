namespace Flusion.Models.Baselines;

/// <summary>
/// A symmetric random walk from each place's newest value: the reference that hubs measure skill against.
/// </summary>
internal sealed class FlatBaseline(FlatBaselineOptions options) : IForecaster
{
    // The hub's own number of paths. With it, the first step agrees with the hub's even after rounding outwards.
    private const int FirstStepWalkers = 100_000;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
        PlaceForecast.Collect(request, context, (place, random) =>
            Forecast(snapshot, request, place, random).Within(snapshot.Signals[request.Signal].Unit)
        );

    private PlaceForecast Forecast(Snapshot snapshot, ForecastRequest request, LocationCode place, Random random)
    {
        var series = snapshot.Signals[request.Signal].Series[place];
        var changes = PastChanges(IgnoredPeriod.Blank(options.Ignore, series, place, snapshot), snapshot);
        if (changes.Count == 0)
        {
            return PlaceForecast.LeftOut(new Message("needs-pair", ("needed", series.Period.Count(2))));
        }

        var walk = new RandomWalk(series[series.LastObservedIndex], changes, symmetrise: true)
        {
            Drawing = options.Steps,
            FloorsFirstStep = options.Steps == StepDrawing.Interpolated,
        };
        var forecasts = new List<Forecast>();
        using var positions = walk.Walk(options.Simulations, random).GetEnumerator();
        var stepsTaken = 0;
        foreach (var horizon in request.Horizons)
        {
            var task = request.TaskFor(snapshot.Round, place, horizon);
            var index = series.IndexOf(snapshot.Round.EndDate(horizon));
            var steps = index - series.LastObservedIndex;
            for (; stepsTaken < steps; stepsTaken++)
            {
                positions.MoveNext();
            }

            if (steps > 0)
            {
                var exact = steps == 1 ? walk.FirstStepQuantiles(request.Levels, FirstStepWalkers) : null;
                forecasts.AddRange(PlaceForecast.FromPaths(request, task, positions.Current, exact));
            }
            else if (!double.IsNaN(series[index]))
            {
                forecasts.AddRange(PlaceForecast.FromPaths(request, task, [series[index]]));
            }
        }

        return new PlaceForecast(forecasts);
    }

    private List<double> PastChanges(TimeSeries history, Snapshot snapshot)
    {
        var season = snapshot.Calendar.SeasonOf(snapshot.Round.Cutoff);
        var thisSeason = options.ThisSeasonOnly
            ? RandomWalk.ChangesOf(
                history.Map((date, value) => snapshot.Calendar.SeasonOf(date) == season ? value : double.NaN)
            )
            : [];
        return thisSeason.Count > 0 ? thisSeason : RandomWalk.ChangesOf(history);
    }
}
