using Flusion.Features;

namespace Flusion.Models.Leading;

/// <inheritdoc cref="LeadingOptions"/>
/// <param name="model">The model that is corrected.</param>
/// <param name="triedOn">The quick model whose past errors the signals must foretell.</param>
/// <param name="catalog">The periods that the signal being forecast ignores.</param>
internal sealed class LeadingForecaster(IForecaster model, IForecaster triedOn, FeatureCatalog catalog) : IForecaster
{
    // Past the furthest step that was tried, this share of the correction remains from one step to the next.
    private const double Fading = 0.8;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var result = model.Forecast(snapshot, request, context);
        var signals = snapshot.Leading.GetValueOrDefault(request.Signal, []);
        if (signals.Count == 0 || catalog.RecipeOf(request.Signal).Adjust(request.Signal, snapshot) is not { } target)
        {
            return result;
        }

        var round = snapshot.Round;
        var scales = target.Series.ToDictionary(place => place.Key, place => new LeadingScale(place.Value));
        var features = signals.ToDictionary(signal => signal.Name, signal => new LeadFeatures(scales, signal, round));
        var furthest = round.Step.Between(round.Cutoff, round.EndDate(request.Horizons[^1]));
        var steps = Math.Clamp(furthest, 1, LeadReach.Of(round.Period).LongestLead);
        var verdicts = context.Reuse(snapshot, request.Signal, () =>
            Try(features, ReplayedErrors.Of(triedOn, snapshot, target, scales, steps, context), round, context.Workers)
        );

        var forecasts = result.Forecasts;
        foreach (var verdict in verdicts.Where(verdict => verdict.Trial.Weight > 0))
        {
            if (features.TryGetValue(verdict.Signal, out var ofSignal))
            {
                forecasts = Correct(forecasts, verdict.Trial, ofSignal, scales, round);
            }
        }

        return result with
        {
            Forecasts = new PlaceForecast(forecasts).Within(target.Unit).Forecasts,
            Attachments = [.. result.Attachments, .. verdicts],
        };
    }

    /// <summary>Takes the signal that helps most, and tries the others again on the errors that it leaves.</summary>
    private static List<SignalVerdict> Try(
        Dictionary<string, LeadFeatures> features,
        List<PastError> errors,
        Round round,
        Workers workers
    )
    {
        var used = new List<SignalVerdict>();
        var waiting = features.Keys.ToList();
        while (true)
        {
            var tried = workers.Map(waiting, name => new SignalVerdict(
                name,
                new SignalTrial(features[name], errors, round.Step, features.Count)
            ));
            if (tried.Where(verdict => verdict.Trial.Weight > 0).MaxBy(verdict => verdict.Trial.Gain) is not { } best)
            {
                return [.. used, .. tried];
            }

            used.Add(best);
            waiting.Remove(best.Signal);
            errors = best.Trial.Corrected(errors);
        }
    }

    /// <summary>Moves each median by the signal's correction, and narrows the range by the error that this spares.</summary>
    private static List<Forecast> Correct(
        IReadOnlyList<Forecast> forecasts,
        SignalTrial trial,
        LeadFeatures features,
        Dictionary<LocationCode, LeadingScale> scales,
        Round round
    )
    {
        var corrected = new List<Forecast>();
        var lastShifts = new Dictionary<LocationCode, double>();
        foreach (var forecast in Core.Forecast.InOrder(forecasts))
        {
            var place = forecast.Task.Location;
            var step = round.Step.Between(round.Cutoff, forecast.Task.TargetEndDate ?? round.Cutoff);
            if (
                step < 1
                || forecast.Prediction is not QuantilePrediction quantiles
                || !scales.TryGetValue(place, out var scale)
            )
            {
                corrected.Add(forecast);
                continue;
            }

            var median = scale.Log(new QuantileFunction(quantiles).At(0.5));
            var shift = lastShifts[place] =
                step <= trial.Steps
                    ? trial.Weight
                        * trial.Regression.Correction(features, new MedianForecast(place, round.Cutoff, step, median))
                    : Fading * lastShifts.GetValueOrDefault(place);
            var width = shift == 0 ? 1 : trial.Narrowing.GetValueOrDefault(step, 1);
            var values = quantiles.Values.Select(value =>
                scale.Restore(median + shift + (width * (scale.Log(value) - median)))
            );
            corrected.Add(shift == 0 ? forecast : forecast with { Prediction = quantiles.WithValues([.. values]) });
        }

        return corrected;
    }
}
