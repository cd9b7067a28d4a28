using Flusion.Features;
using Flusion.Models.Ensembles;

namespace Flusion.Models.Blending;

/// <inheritdoc cref="BlendOptions"/>
internal sealed class BlendForecaster(
    BlendOptions options,
    IReadOnlyList<(string Name, IForecaster Model)> members,
    FeatureCatalog catalog
) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var evidence = context.Share((snapshot, request.Signal), () => Evidence.Of(snapshot, request.Signal, catalog));
        var weights = request.Locations.Distinct().ToDictionary(place => place, place => WeightsFor(evidence, place));
        var trusted = members.Where(member => weights.Values.Any(byName => byName[member.Name] > 0)).ToList();
        var attempts = context.Workers.Map(trusted, member =>
            Run(member.Name, member.Model, snapshot, request, context)
        );
        var fitted = attempts.Where(attempt => attempt.Result is not null).ToList();
        if (fitted.Count == 0 && attempts.Length > 0)
        {
            throw attempts[0].Failure!;
        }

        IReadOnlyList<ForecastResult> results = fitted.ConvertAll(attempt => attempt.Result!);
        if (snapshot.Signals.TryGetValue(request.Signal, out var signal))
        {
            results = AbsurdForecasts.Drop(results, signal);
        }

        var finished = fitted.Zip(results, (attempt, result) => (attempt.Name, (IForecaster)new Finished(result)));
        var combiner = new Combiner(options.Method) { WeightOf = (name, task) => weights[task.Location][name] };
        var blended = new EnsembleForecaster([.. finished], combiner).Forecast(snapshot, request, context);
        var skipped = attempts
            .Where(attempt => attempt.Failure is not null)
            .Select(attempt => $"The forecast is made without the member {attempt.Name}. {attempt.Failure!.Message}");
        var fullWeight = options.Members.Sum(options.WeightOf);
        var forecasts = new List<Forecast>();
        foreach (var forecast in blended.Forecasts)
        {
            // One member alone has no errors to cancel.
            var place = forecast.Task.Location;
            var strength = fitted.Count > 1 ? fitted.Sum(attempt => weights[place][attempt.Name]) / fullWeight : 0;
            var isTotal = snapshot.Geography[place].Scale == SpatialScale.Nation;
            forecasts.Add(
                forecast with
                {
                    Prediction = options.Narrowing.Apply(forecast.Prediction, strength, isTotal),
                }
            );
        }

        return blended with
        {
            Forecasts = forecasts,
            Warnings = [.. skipped, .. blended.Warnings],
        };
    }

    private static Attempt Run(
        string name,
        IForecaster model,
        Snapshot snapshot,
        ForecastRequest request,
        FitContext context
    )
    {
        try
        {
            return new Attempt(name, model.Forecast(snapshot, request, context), Failure: null);
        }
        catch (UnavailableException failure) when (context.SkipUnavailable)
        {
            return new Attempt(name, Result: null, failure);
        }
    }

    /// <summary>If the data meet no member's needs, all of them do their best.</summary>
    private Dictionary<string, double> WeightsFor(Evidence evidence, LocationCode place)
    {
        var weights = options.Members.ToDictionary(
            name => name,
            name => options.WeightOf(name) * (options.Needs.GetValueOrDefault(name)?.Trust(evidence, place) ?? 1)
        );
        return weights.Values.Any(weight => weight > 0)
            ? weights
            : options.Members.ToDictionary(name => name, options.WeightOf);
    }

    private sealed record Attempt(string Name, ForecastResult? Result, UnavailableException? Failure);

    private sealed class Finished(ForecastResult result) : IForecaster
    {
        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) => result;
    }
}
