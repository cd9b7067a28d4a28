using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Flusion.Models;

/// <summary>What a model that works place by place gives for one of them: forecasts, or the reason for none.</summary>
internal sealed record PlaceForecast(IReadOnlyList<Forecast> Forecasts, Message? WhyLeftOut = null)
{
    // Every week of every place numbers its paths alike, so the ids are made once for each count.
    private static readonly ConcurrentDictionary<int, ImmutableArray<string>> PathIds = new();

    public static PlaceForecast LeftOut(Message reason) => new([], reason);

    /// <summary>The reason for leaving out a series that is too short.</summary>
    public static Message TooShort(Period period, int needed, int count) =>
        new("needs-values", ("needed", period.Count(needed)), ("count", count));

    /// <summary>Forecasts the requested places in parallel, each with a generator of its own.</summary>
    public static ForecastResult Collect(
        ForecastRequest request,
        FitContext context,
        Func<LocationCode, Random, PlaceForecast> forecast
    )
    {
        var places = context.Workers.Map(request.Locations, place =>
            forecast(place, context.Seed.For(place.Value).CreateRandom())
        );
        var leftOut = new Dictionary<LocationCode, Message>();
        foreach (var (location, place) in request.Locations.Zip(places))
        {
            if (place.WhyLeftOut is { } reason)
            {
                leftOut.Add(location, reason);
            }
        }

        return new ForecastResult([.. places.SelectMany(place => place.Forecasts)]) { Reasons = leftOut };
    }

    /// <summary>
    /// A task's quantiles and, if the request asks for paths, the first of its simulated values as samples.
    /// </summary>
    /// <param name="request">What was asked for.</param>
    /// <param name="task">The task.</param>
    /// <param name="simulated">
    /// One value for each path, in the same random order of paths for all tasks of a place.
    /// </param>
    /// <param name="quantiles">The quantiles, where they are not simply those of <paramref name="simulated"/>.</param>
    public static IEnumerable<Forecast> FromPaths(
        ForecastRequest request,
        ForecastTask task,
        double[] simulated,
        double[]? quantiles = null
    )
    {
        quantiles ??= SampleQuantile.SortAndRead([.. simulated], request.Levels);
        yield return new Forecast(task, new QuantilePrediction(request.Levels, [.. quantiles]));
        if (request.Paths > 0)
        {
            var values = ImmutableArray.CreateBuilder<double>(request.Paths);
            for (var path = 0; path < request.Paths; path++)
            {
                values.Add(simulated[path % simulated.Length]);
            }

            var ids = PathIds.GetOrAdd(request.Paths, count => [.. Enumerable.Range(0, count).Select(id => id.Text())]);
            yield return new Forecast(task, new SamplePrediction(ids, values.MoveToImmutable()));
        }
    }

    /// <summary>The same forecasts with no value above what the unit allows.</summary>
    public PlaceForecast Within(SignalUnit unit) =>
        unit != SignalUnit.Proportion
            ? this
            : this with
            {
                Forecasts =
                [
                    .. Forecasts.Select(forecast =>
                        forecast with
                        {
                            Prediction = forecast.Prediction.WithValues([
                                .. forecast.Prediction.Values.Select(value => Math.Min(value, 1)),
                            ]),
                        }
                    ),
                ],
            };
}
