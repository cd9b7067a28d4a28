using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Hubs.Rules;
using Flusion.Hubs.Submitting;

namespace Flusion.Pipeline.Targets;

/// <summary>Quantiles, and perhaps sample paths, of a signal's value in each of the next weeks.</summary>
[OptionType("weekly")]
internal sealed record WeeklyTarget : ITargetOptions, ICheckedOptions
{
    [Description("The signal to forecast.")]
    [RefersTo("signals")]
    public required string Signal { get; init; }

    [Description(
        "Weeks after the reference date. "
            + "One that is already observed is written only by a model that forecasts its revision."
    )]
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

    [Description("The first round in which the hub takes this target; any if left out.")]
    public DateOnly? FirstRound { get; init; }

    [Description("The last round in which the hub takes this target; any if left out.")]
    public DateOnly? LastRound { get; init; }

    [Description("Values for the hub's further task ids, such as age_group, which every row gets.")]
    public IReadOnlyDictionary<string, string> TaskIds { get; init; } = new Dictionary<string, string>();

    public OutputType OutputType => OutputType.Quantile;

    public bool IsTakenIn(Round round) => new DateRange { From = FirstRound, To = LastRound }.Contains(round.HubDate);

    public TargetForecast Make(TargetContext context)
    {
        var hub = context.HubTarget(OutputType);
        var places = PlacesToSubmit(hub, context);
        if (places.Failure is not null)
        {
            return new TargetForecast(context.Target, []) { Failure = places.Failure, Shortage = places.Shortage };
        }

        var horizons = Horizons.Distinct().Order().Where(horizon => hub?.Takes(horizon) != false).ToList();
        if (horizons.Count == 0)
        {
            return context.LeaveOut(
                $"The hub takes none of the horizons {Wording.List(Horizons)} of \"{context.Target}\"."
            );
        }

        var model = Model ?? context.Model;
        var levels = Levels is null ? hub?.Levels ?? QuantileLevelSet.Standard : new QuantileLevelSet(Levels);
        var fit = context.Fit(model, new ForecastRequest(context.Target, Signal, places.Codes, horizons, levels));

        var isWhole = WholeNumbers || hub?.Output.ValueType == ColumnType.Integer;
        var ceiling = context.Ceiling(Signal);
        var rows = fit.Forecasts.Select(forecast => BoundAndRound(forecast, ceiling, isWhole));
        var reasons = ReasonsForLeavingOut(fit, context.Snapshot.Geography);
        var quantiles = new TargetForecast(context.Target, [.. rows])
        {
            Fit = fit,
            Warnings =
            [
                .. places.Warnings,
                .. fit.Warnings,
                .. reasons.Select(reason => $"{model} leaves out {reason}"),
            ],
            Failure = fit.Forecasts.Count == 0 ? NoPlace(model, context.Snapshot.Round, reasons) : null,
        };
        return WithTaskIds(Samples?.AddTo(quantiles, context.SeenBy(fit), Signal, isWhole) ?? quantiles);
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

    /// <summary>The current places, without those that the user leaves out or the hub does not know.</summary>
    private CurrentPlaces PlacesToSubmit(HubTarget? hub, TargetContext context)
    {
        var current = CurrentPlaces.Find(context.Settings, context.Snapshot, Signal);
        if (current.Failure is not null)
        {
            return current;
        }

        var unwanted = current.Codes.Where(context.Unwanted.Contains).ToList();
        var unlisted = current.Codes.Except(unwanted).Where(place => hub?.Takes(place) == false).ToList();
        var describe = context.Snapshot.Geography.Describe;
        var reasons = new List<string>();
        if (unwanted.Count > 0)
        {
            reasons.Add($"Left out, as review.leave_out asks: {Wording.List(unwanted.Select(describe))}.");
        }

        if (unlisted.Count > 0)
        {
            var names = Wording.List(unlisted.Select(describe));
            reasons.Add($"Left out of \"{context.Target}\", since the hub does not list them: {names}.");
        }

        var kept = new CurrentPlaces(
            [.. current.Codes.Except(unwanted).Except(unlisted)],
            [.. current.Warnings, .. reasons]
        );
        if (kept.Codes.Count > 0)
        {
            return kept;
        }

        var problem = $"No place of \"{Signal}\" is left. {string.Join(' ', reasons)}";
        return kept with
        {
            Failure = new InputException(problem, "Check review.leave_out, and that this is the right hub."),
        };
    }

    private TargetForecast WithTaskIds(TargetForecast target)
    {
        if (TaskIds.Count == 0)
        {
            return target;
        }

        var ids = new OtherTaskIds(TaskIds);
        var rows = target.Forecasts.Select(forecast => forecast with { Task = forecast.Task with { OtherIds = ids } });
        return target with { Forecasts = [.. rows] };
    }

    private static List<string> ReasonsForLeavingOut(ForecastResult fit, Geography geography) =>
        fit
            .LeftOut.OrderBy(place => place.Key, LocationCode.Order)
            .GroupBy(place => place.Value, place => geography.Describe(place.Key))
            .Select(places => $"{Wording.List(places)}: {places.Key}.")
            .ToList();

    private static InputException NoPlace(string model, Round round, List<string> reasons)
    {
        var sentences = reasons.Take(3).Prepend($"{model} can forecast no place on {round.HubDate.Iso()}.");
        return new InputException(
            string.Join(' ', sentences),
            "Add earlier data, or choose a model that needs less, such as --model baseline_flat."
        );
    }

    private static Forecast BoundAndRound(Forecast forecast, double ceiling, bool isWhole)
    {
        var values = forecast.Prediction.Values.Select(value => Math.Clamp(value, 0, ceiling));
        var prediction = forecast.Prediction.WithValues([.. values]);
        if (isWhole && prediction is QuantilePrediction quantiles)
        {
            prediction = Core.WholeNumbers.RoundOutwards(quantiles);
        }

        return forecast with
        {
            Prediction = prediction,
        };
    }
}
