using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Hubs.Rules;
using Flusion.Hubs.Submitting;

namespace Flusion.Pipeline.Targets;

/// <summary>Quantiles, and perhaps sample paths, of a signal's value in each of the next periods.</summary>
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

    [Description("Sample paths, where the hub takes them. A hub that requires them gets them without this key.")]
    public SampleOptions? Samples { get; init; }

    [Description("The first round in which the hub takes this target; any if left out.")]
    public DateOnly? FirstRound { get; init; }

    [Description("The last round in which the hub takes this target; any if left out.")]
    public DateOnly? LastRound { get; init; }

    [Description("Values for the hub's further task ids, such as age_group, which every row gets.")]
    public IReadOnlyDictionary<string, string> TaskIds { get; init; } = new Dictionary<string, string>();

    /// <summary>Bounds and rounds a task's values, for a target that a program has set up.</summary>
    internal Func<ForecastTask, double, double>? Rounding { get; init; }

    public IReadOnlyList<OutputType> OutputTypes => [OutputType.Quantile, OutputType.Sample];

    public bool IsTakenIn(Round round) => new DateRange { From = FirstRound, To = LastRound }.Contains(round.HubDate);

    public TargetForecast Make(TargetContext context)
    {
        var quantileTerms = context.HubTarget(OutputType.Quantile);
        var hub = quantileTerms ?? context.HubTarget(OutputType.Sample);
        var places = PlacesToSubmit(hub, context);
        if (places.Failure is not null)
        {
            return new TargetForecast(context.Target, []) { Failure = places.Failure, Shortage = places.Shortage };
        }

        // A hub that requires quantiles wants them for every week that has samples.
        var samples = WeeklySamples.Of(this, context);
        var sampled = quantileTerms?.Output.IsRequired == true ? samples?.WantedHorizons() : null;
        var horizons = Horizons
            .Union(hub?.RequiredHorizons ?? [])
            .Union(sampled ?? [])
            .Order()
            .Where(horizon => hub?.Takes(horizon) != false)
            .ToList();
        if (horizons.Count == 0)
        {
            return context.LeaveOut(
                $"The hub takes none of the horizons {Wording.List(Horizons)} of \"{context.Target}\"."
            );
        }

        var model = Model ?? context.Model;
        var levels = Levels is null ? quantileTerms?.Levels ?? QuantileLevelSet.Standard : new QuantileLevelSet(Levels);
        var request = new ForecastRequest(context.Target, Signal, places.Codes, horizons, levels);
        var fit = WithoutNonNumbers(context.Fit(model, request));

        var isWhole = WholeNumbers || hub?.Output.ValueType == ColumnType.Integer;
        var ceiling = context.Ceiling(Signal);
        var rows = fit.Forecasts.Select(forecast => BoundAndRound(forecast, ceiling, isWhole));
        var reasons = ReasonsForLeavingOut(model, fit, context.Snapshot.Geography);
        var quantiles = new TargetForecast(context.Target, [.. rows])
        {
            Fit = fit,
            Messages = [.. places.Warnings, .. fit.Messages, .. reasons],
            Failure = fit.Forecasts.Count == 0 ? NoPlace(model, context.Snapshot.Round, reasons) : null,
            IsSamplesOnly = quantileTerms is null && hub is not null,
        };
        return WithTaskIds(samples is null || fit.Forecasts.Count == 0 ? quantiles : samples.AddTo(quantiles));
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
        var geography = context.Snapshot.Geography;
        var reasons = new List<Message>();
        if (unwanted.Count > 0)
        {
            reasons.Add(new Message("left-out-as-asked", ("places", unwanted.ConvertAll(place => geography[place]))));
        }

        if (unlisted.Count > 0)
        {
            var names = Wording.List(unlisted.Select(geography.Describe));
            reasons.Add(
                Message.Verbatim($"Left out of \"{context.Target}\", since the hub does not list them: {names}.")
            );
        }

        var kept = new CurrentPlaces(
            [.. current.Codes.Except(unwanted).Except(unlisted)],
            [.. current.Warnings, .. reasons]
        );
        if (kept.Codes.Count > 0)
        {
            return kept;
        }

        var signal = context.Settings.SignalTitle ?? Signal;
        return kept with
        {
            Failure = new InputException(new Message("no-series-left", ("signal", signal), ("reasons", reasons))),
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

    /// <summary>Leaves out each place for which the model broke its promise of finite values.</summary>
    private static ForecastResult WithoutNonNumbers(ForecastResult fit)
    {
        var broken = fit.Forecasts.Where(forecast => !forecast.Prediction.Values.All(double.IsFinite));
        var places = broken.Select(forecast => forecast.Task.Location).ToHashSet();
        if (places.Count == 0)
        {
            return fit;
        }

        var reasons = places.Select(place => KeyValuePair.Create(place, new Message("not-finite")));
        return fit with
        {
            Forecasts = [.. fit.Forecasts.Where(forecast => !places.Contains(forecast.Task.Location))],
            Reasons = fit.Reasons.Concat(reasons).ToDictionary(),
        };
    }

    private static List<Message> ReasonsForLeavingOut(string model, ForecastResult fit, Geography geography) =>
        fit
            .Reasons.OrderBy(place => place.Key, LocationCode.Order)
            .GroupBy(place => place.Value, place => geography[place.Key])
            .Select(places => new Message(
                "model-leaves-out",
                ("model", model),
                ("places", places.ToList()),
                ("reason", places.Key)
            ))
            .ToList();

    private static InputException NoPlace(string model, Round round, List<Message> reasons) =>
        new(
            new Message(
                "no-forecast",
                ("model", model),
                ("date", round.HubDate),
                ("reasons", reasons.Take(3).ToList()),
                ("simpler", new Setting("model", "baseline_flat"))
            )
        );

    private Forecast BoundAndRound(Forecast forecast, double ceiling, bool isWhole)
    {
        var values = forecast.Prediction.Values.Select(value => Math.Clamp(value, 0, ceiling));
        var rounded = Rounding is null ? values : values.Select(value => Rounding(forecast.Task, value));
        var prediction = forecast.Prediction.WithValues([.. rounded]);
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
