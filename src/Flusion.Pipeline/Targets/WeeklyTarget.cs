using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.IO.HubConfig;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Submitting;

namespace Flusion.Pipeline.Targets;

/// <summary>Quantiles, and perhaps sample paths, of a signal's value in each of the next weeks.</summary>
[OptionType("weekly")]
internal sealed record WeeklyTarget : ITargetOptions, ICheckedOptions
{
    [Description("The signal to forecast.")]
    [RefersTo("signals")]
    public required string Signal { get; init; }

    [Description("Weeks after the reference date. One that is already observed is written only by a model that forecasts its revision.")]
    [Range(-8, 60)]
    public IReadOnlyList<int> Horizons { get; init; } = [0, 1, 2, 3];

    [Description("The quantile levels; the hub's, or else the usual 23, if left out.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true, MaximumIsExclusive = true)]
    public IReadOnlyList<double>? Levels { get; init; }

    [Description("Round down below the median, and up from it.")]
    public bool WholeNumbers { get; init; }

    [Description("The model for this target, in place of the one that is being submitted.")]
    [RefersTo("models")]
    public string? Model { get; init; }

    [Description("Sample paths beside the quantiles, where the hub takes them.")]
    public SampleOptions? Samples { get; init; }

    public OutputType OutputType => OutputType.Quantile;

    public TargetForecast Make(TargetContext context)
    {
        var hub = context.HubTarget(OutputType);
        var places = Submitted(CurrentPlaces.Find(context.Run, context.Snapshot, Signal), hub, context);
        List<int> horizons = [.. Horizons.Distinct().Order().Where(horizon => hub?.Takes(horizon) != false)];
        if (places.Failure is not null || horizons.Count == 0)
        {
            return places.Failure is null
                ? context.LeaveOut($"The hub takes none of the horizons {Wording.List(Horizons)} of \"{context.Target}\".")
                : new TargetForecast(context.Target, []) { Failure = places.Failure };
        }

        var model = Model ?? context.Model;
        var levels = Levels is null ? hub?.Levels ?? QuantileLevelSet.Standard : new QuantileLevelSet(Levels);
        var isWhole = WholeNumbers || hub?.Output.ValueType == ColumnType.Integer;
        var fit = context.Fit(model, new ForecastRequest(context.Target, Signal, places.Codes, horizons, levels));
        var reasons = fit.LeftOut
            .OrderBy(place => place.Key, LocationCode.Order)
            .GroupBy(place => place.Value, place => context.Snapshot.Geography.Describe(place.Key))
            .Select(reason => $"{Wording.List(reason)}: {reason.Key}.")
            .ToList();
        var quantiles = new TargetForecast(context.Target, [.. fit.Forecasts.Select(forecast => Finish(forecast, context.Ceiling(Signal), isWhole))])
        {
            Fit = fit,
            Warnings = [.. places.Warnings, .. fit.Warnings, .. reasons.Select(reason => $"{model} leaves out {reason}")],
            Failure = fit.Forecasts.Count > 0 ? null : new InputException(
                $"{model} can forecast no place on {context.Snapshot.Round.ReferenceDate.Iso()}. {string.Join(' ', reasons.Take(3))}".TrimEnd(),
                "Add earlier data, or choose a model that needs less, such as --model baseline_flat."),
        };
        return Samples?.AddTo(quantiles, context, Signal, isWhole) ?? quantiles;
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

    /// <summary>Takes away the places that the user leaves out, and those that the hub does not know.</summary>
    private CurrentPlaces Submitted(CurrentPlaces current, HubTarget? hub, TargetContext context)
    {
        var leftOut = context.Run.Configuration.Options.Review.LeftOut(context.Snapshot).Intersect(current.Codes).Order(LocationCode.Order).ToList();
        var refused = current.Codes.Except(leftOut).Where(place => hub?.Takes(place) == false).ToList();
        string Names(List<LocationCode> places) => Wording.List(places.Select(context.Snapshot.Geography.Describe));
        List<string> reasons =
        [
            .. leftOut.Count == 0 ? [] : new[] { $"Left out, as review.leave_out asks: {Names(leftOut)}." },
            .. refused.Count == 0 ? [] : new[] { $"Left out of \"{context.Target}\", since the hub does not list them: {Names(refused)}." },
        ];
        List<LocationCode> kept = [.. current.Codes.Except(leftOut).Except(refused)];
        return new CurrentPlaces(kept, [.. current.Warnings, .. reasons], current.Failure ?? (kept.Count > 0
            ? null
            : new InputException(
                $"No place of \"{Signal}\" is left. {string.Join(' ', reasons)}", "Check review.leave_out, and that this is the right hub.")));
    }

    private static Forecast Finish(Forecast forecast, double ceiling, bool isWhole)
    {
        var bounded = forecast.Prediction.WithValues([.. forecast.Prediction.Values.Select(value => Math.Clamp(value, 0, ceiling))]);
        return forecast with { Prediction = isWhole && bounded is QuantilePrediction quantiles ? Core.WholeNumbers.RoundOutwards(quantiles) : bounded };
    }
}
