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
    private static readonly MemberNeeds NoNeeds = new();

    private readonly bool isAnyAlwaysThere = options.Members.Any(name =>
        options.WeightOf(name) > 0 && !options.Needs.ContainsKey(name)
    );

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var history = context.Share((snapshot, request.Signal), () =>
            HistoryLength.Of(snapshot, request.Signal, catalog)
        );
        var weights = request.Locations.Distinct().ToDictionary(place => place, place => WeightsFor(history, place));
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
        var combiner = new Combiner(options.Method)
        {
            WeightOf = (name, task) =>
                weights[task.Location][name] * NeedsOf(name).TrustAt(StepOf(task.Horizon ?? 0, snapshot.Round)),
        };
        var blended = new EnsembleForecaster([.. finished], combiner).Forecast(snapshot, request, context);
        var skipped = attempts
            .Where(attempt => attempt.Failure is not null)
            .Select(attempt => new Message(
                "without-member",
                ("member", attempt.Name),
                ("cause", attempt.Failure!.Content)
            ));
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
            Messages = [.. skipped, .. blended.Messages],
        };
    }

    private Attempt Run(string name, IForecaster model, Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        try
        {
            var result = NeedsOf(name).Steps is { } steps
                ? ForecastUpTo(steps, model, snapshot, request, context)
                : model.Forecast(snapshot, request, context);
            return new Attempt(name, result, Failure: null);
        }
        catch (UnavailableException failure) when (context.SkipUnavailable)
        {
            return new Attempt(name, Result: null, failure);
        }
    }

    /// <summary>
    /// A member is asked for all of its steps, whatever the request. It then learns from the same rows, so that its
    /// near steps do not depend on how many are wanted.
    /// </summary>
    private static ForecastResult ForecastUpTo(
        int steps,
        IForecaster model,
        Snapshot snapshot,
        ForecastRequest request,
        FitContext context
    )
    {
        var first = snapshot.Round.HorizonOf(snapshot.Round.Cutoff) + 1;
        var horizons = request.Horizons.Where(horizon => horizon < first).Concat(Enumerable.Range(first, steps));
        var result = model.Forecast(snapshot, request with { Horizons = [.. horizons] }, context);
        var wanted = result.Forecasts.Where(forecast => request.Horizons.Contains(forecast.Task.Horizon ?? 0));
        return result with { Forecasts = [.. wanted] };
    }

    private static int StepOf(int horizon, Round round) => horizon - round.HorizonOf(round.Cutoff);

    /// <summary>Limits on the steps hold only beside a member without needs, so that every step gets a forecast.</summary>
    private MemberNeeds NeedsOf(string member)
    {
        var needs = options.Needs.GetValueOrDefault(member, NoNeeds);
        return isAnyAlwaysThere ? needs : needs with { Steps = null };
    }

    /// <summary>If the data meet no member's needs, all of them do their best.</summary>
    private Dictionary<string, double> WeightsFor(HistoryLength history, LocationCode place)
    {
        var weights = options.Members.ToDictionary(
            name => name,
            name => options.WeightOf(name) * NeedsOf(name).Trust(history, place)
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
