using Flusion.Features;

namespace Flusion.Models.Research.Particles;

/// <summary>
/// Filters each place's current season, then lets the particles run on. A horizon that is past gets the fitted value.
/// </summary>
internal sealed class ParticleSeirForecaster(ParticleSeirOptions options, FeatureCatalog features) : IForecaster
{
    private const int LeastValues = 2;
    private const double DefaultPopulation = 1e6;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
        PlaceForecast.Collect(request, context, (place, random) =>
            Forecast(snapshot, request, place, random).Within(snapshot.Signals[request.Signal].Unit)
        );

    private PlaceForecast Forecast(Snapshot snapshot, ForecastRequest request, LocationCode place, Random random)
    {
        var signal = snapshot.Signals[request.Signal];
        var series = IgnoredPeriod.Blank(
            features.RecipeOf(request.Signal).Ignore,
            signal.Series[place],
            place,
            snapshot
        );
        var season = snapshot.Calendar.SeasonOf(signal.Series[place].LastObservedDate!.Value);
        var seasonStart = snapshot.Calendar.WeekEnd(season, 0).AddDays(1);
        var observed = series.Observed().Where(step => step.Date >= seasonStart).ToList();
        if (observed.Count < LeastValues)
        {
            var needed = series.Period.Count(LeastValues);
            return PlaceForecast.LeftOut(
                new Message("needs-values-of-season", ("needed", needed), ("count", observed.Count))
            );
        }

        var isCount = signal.Unit == SignalUnit.Count;
        var offset = isCount ? 1 : Math.Max(1e-9, series.Observed().Max(step => step.Value) / 100);
        var prior = new SeirPrior(options, series, snapshot.Calendar, season, Math.Max(observed[0].Value, offset / 2));
        var dynamics = new SeirDynamics(
            options,
            series.StepDays,
            snapshot.Geography[place].Population ?? DefaultPopulation
        );
        var filter = new ParticleFilter(
            [.. Enumerable.Range(0, options.Particles).Select(_ => prior.Draw(random))],
            dynamics,
            new ObservationModel(options.ObservationNoise, offset, isCount),
            random
        );
        double ForcingAt(int index) =>
            dynamics.ForcingOn(series.DateAt(index).DayNumber - seasonStart.DayNumber - (series.StepDays / 2));

        var first = series.IndexOf(observed[0].Date);
        var steps = new List<double[]> { new[] { filter.Fitted } };
        for (var index = first + 1; index <= series.LastObservedIndex; index++)
        {
            filter.Update(ForcingAt(index), series[index]);
            steps.Add([filter.Fitted]);
        }

        var wanted = request
            .Horizons.Select(horizon => (Horizon: horizon, Index: series.IndexOf(snapshot.Round.EndDate(horizon))))
            .ToList();
        var ahead = wanted.Select(task => task.Index - series.LastObservedIndex).Append(0).Max();
        steps.AddRange(filter.Project(Enumerable.Range(series.LastObservedIndex + 1, ahead).Select(ForcingAt)));
        return new PlaceForecast([
            .. wanted
                .Where(task => task.Index >= first)
                .SelectMany(task =>
                    PlaceForecast.FromPaths(
                        request,
                        request.TaskFor(snapshot.Round, place, task.Horizon),
                        steps[task.Index - first]
                    )
                ),
        ]);
    }
}
