using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Targets;

/// <summary>Quantiles of a signal's value in each of the next weeks.</summary>
[OptionType("weekly")]
internal sealed record WeeklyTarget : ITargetOptions, ICheckedOptions
{
    [Description("The signal to forecast.")]
    [RefersTo("signals")]
    public required string Signal { get; init; }

    [Description("Weeks after the reference date. One that is already observed is written only by a model that forecasts its revision.")]
    [Range(-8, 60)]
    public IReadOnlyList<int> Horizons { get; init; } = [0, 1, 2, 3];

    [Description("The quantile levels; the usual 23 if left out.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true, MaximumIsExclusive = true)]
    public IReadOnlyList<double>? Levels { get; init; }

    [Description("Round down below the median, and up from it.")]
    public bool WholeNumbers { get; init; }

    public TargetForecast Make(TargetContext context)
    {
        var places = CurrentPlaces.Find(context.Run, context.Snapshot, Signal);
        if (places.Failure is not null)
        {
            return new TargetForecast(context.Target, []) { Failure = places.Failure };
        }

        var levels = Levels is null ? QuantileLevelSet.Standard : new QuantileLevelSet(Levels);
        var fit = context.Fit(context.Model, new ForecastRequest(context.Target, Signal, places.Codes, [.. Horizons.Distinct().Order()], levels));
        var reasons = fit.LeftOut
            .OrderBy(place => place.Key, LocationCode.Order)
            .GroupBy(place => place.Value, place => context.Snapshot.Geography.Describe(place.Key))
            .Select(reason => $"{Wording.List(reason)}: {reason.Key}.")
            .ToList();
        return new TargetForecast(context.Target, [.. fit.Forecasts.Select(Finish)])
        {
            Fit = fit,
            Warnings = [.. places.Warnings, .. fit.Warnings, .. reasons.Select(reason => $"{context.Model} leaves out {reason}")],
            Failure = fit.Forecasts.Count > 0 ? null : new InputException(
                $"{context.Model} can forecast no place on {context.Snapshot.Round.ReferenceDate.Iso()}. {string.Join(' ', reasons.Take(3))}".TrimEnd(),
                "Add earlier data, or choose a model that needs less, such as --model baseline_flat."),
        };
    }

    public IEnumerable<OptionProblem> Check()
    {
        if (Horizons.Count == 0)
        {
            yield return new(nameof(Horizons), "the target has no horizons.", "List at least one.");
        }

        if (Levels is [])
        {
            yield return new(nameof(Levels), "the target has no levels.", "List at least one, or leave the key out.");
        }
    }

    private Forecast Finish(Forecast forecast)
    {
        var floored = forecast.Prediction.WithValues([.. forecast.Prediction.Values.Select(value => Math.Max(0, value))]);
        return forecast with { Prediction = WholeNumbers && floored is QuantilePrediction quantiles ? Core.WholeNumbers.RoundOutwards(quantiles) : floored };
    }
}
