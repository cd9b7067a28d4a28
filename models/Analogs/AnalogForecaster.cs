using Flusion.Features;

namespace Flusion.Models.Analogs;

/// <summary>
/// Forecasts any number of weeks ahead, with sample paths, from how past seasons of this and other signals went on.
/// </summary>
internal sealed class AnalogForecaster(AnalogOptions options, FeatureCatalog features) : IForecaster
{
    private const int DaysPerWeek = 7;

    /// <summary>A value further back than this says too little about the present.</summary>
    private const int MostWeeksIgnored = 4;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var round = snapshot.Round;
        var calendar = snapshot.Calendar;
        var (signal, history) = HistoryOf(request.Signal, snapshot, context);
        var others = options.Signals ?? (options.Related ? features.RecipeOf(request.Signal).Related : []);
        List<Analog> analogs =
        [
            .. history.Analogs.Select(analog => analog with { Weight = analog.Weight * options.OwnWeight }),
            .. others
                .Distinct()
                .Where(name => name != request.Signal)
                .SelectMany(name => HistoryOf(name, snapshot, context).History.Analogs),
        ];

        return PlaceForecast.Collect(request, context, (place, random) =>
        {
            var published = snapshot.Signals[request.Signal].Series[place];
            if (published.StepDays != DaysPerWeek || round.StepDays != DaysPerWeek)
            {
                return PlaceForecast.LeftOut(new Message("analog-needs-weeks"));
            }

            if (
                signal.Series.GetValueOrDefault(place) is not { LastObservedDate: { } newest } series
                || published.LastObservedIndex - published.IndexOf(newest) > MostWeeksIgnored
            )
            {
                return PlaceForecast.LeftOut(new Message("analog-needs-recent-value", ("weeks", MostWeeksIgnored)));
            }

            var season = calendar.SeasonOf(newest);
            var present = context.Share((history, season), () => history.CurvesOf(season))[place];
            var ahead = series.StepsAhead(round, request.Horizons);
            var paths = new AnalogPaths(
                options,
                present,
                present.WeekOf(newest),
                history.KnowsTypicalPeak(place)
            ).Simulate(analogs, ahead.LastOrDefault().Step, Math.Max(options.Simulations, request.Paths), random);
            return paths is null
                ? PlaceForecast.LeftOut(new Message("analog-needs-season"))
                : new PlaceForecast([
                    .. ahead.SelectMany(each =>
                        PlaceForecast.FromPaths(
                            request,
                            request.TaskFor(round, place, each.Horizon),
                            paths[each.Step - 1]
                        )
                    ),
                ]).Within(signal.Unit);
        });
    }

    private WeeklySignal HistoryOf(string name, Snapshot snapshot, FitContext context) =>
        context.Share((snapshot, name), () =>
        {
            var adjusted = features.RecipeOf(name).Adjust(name, snapshot);
            var weekly = new Signal(
                name,
                adjusted?.Unit ?? default,
                adjusted?.Series.Where(place => place.Value.StepDays == DaysPerWeek) ?? []
            );
            return new WeeklySignal(
                weekly,
                new SignalHistory(weekly, snapshot.Calendar, snapshot.Calendar.SeasonOf(snapshot.Round.Cutoff))
            );
        });

    private sealed record WeeklySignal(Signal Signal, SignalHistory History);
}
