using System.ComponentModel;
using Flusion.Hubs.Rules;
using Flusion.Models.Targets;

namespace Flusion.Pipeline.Targets;

/// <summary>
/// A target about the season's highest week, read from the weeks reported so far and paths over the rest.
/// </summary>
internal abstract record PeakTarget : ITargetOptions
{
    [Description("The signal, which an earlier weekly target must forecast.")]
    [RefersTo("signals")]
    public required string Signal { get; init; }

    [Description("The paths to the season's end.")]
    public PathOptions Paths { get; init; } = new();

    [Description(
        "The weeks of the season in which the peak is sought. For the peak week, a hub's own list replaces them."
    )]
    public SeasonWeeks Weeks { get; init; } = new() { From = 10, To = 44 };

    public abstract IReadOnlyList<OutputType> OutputTypes { get; }

    public abstract TargetForecast Make(TargetContext context);

    public List<DateOnly> ConfiguredWeeks(TargetContext context) =>
        [
            .. Enumerable
                .Range(Weeks.From, Weeks.To - Weeks.From + 1)
                .Select(week => context.Snapshot.Calendar.WeekEnd(context.Season, week)),
        ];

    protected TargetForecast Make(TargetContext context, List<DateOnly> weeks, Func<SeasonPeak, Prediction> predict)
    {
        var round = context.Snapshot.Round;
        var hub = context.HubTarget(OutputTypes[0]);

        // Both peak targets ask for the same paths where they can, so that those are drawn once.
        var allWeeks = ConfiguredWeeks(context).Union(weeks).Order().ToList();
        var paths = context.Paths(Signal, Paths, round.HorizonOf(allWeeks[^1]), allWeeks);
        var observed = context.Observed(Signal).Series;

        Forecast ForecastOf(LocationCode place)
        {
            var task = new ForecastTask(round.HubDate, context.Target, place, Horizon: null, TargetEndDate: null);
            var peak = new SeasonPeak(observed[place], paths.Paths[place], weeks);
            return new Forecast(task, predict(peak));
        }

        var places = paths.Paths.Keys.Where(place => hub?.Takes(place) != false).ToList();
        var forecasts = context.Fitting.Workers.Map(places, ForecastOf);
        return context.Finish(forecasts, paths.Reasons);
    }
}

/// <summary>The probability that each week turns out to be the season's highest.</summary>
[OptionType("peak_week")]
internal sealed record PeakWeekTarget : PeakTarget
{
    public override IReadOnlyList<OutputType> OutputTypes => [OutputType.Pmf];

    public override TargetForecast Make(TargetContext context)
    {
        var calendar = context.Snapshot.Calendar;
        var listed = context.HubTarget(OutputType.Pmf)?.Output.Ids.All;
        var weeks = listed?.Select(id => PlainText.TryDate(id, out var date) ? date : default).Order().ToList()
            ?? ConfiguredWeeks(context);
        bool EndsWeek(DateOnly day) =>
            day.Year is > EpiCalendar.FirstYear and < EpiCalendar.LastYear && calendar.WeekEnd(day) == day;
        if (!weeks.TrueForAll(EndsWeek))
        {
            return context.LeaveOut($"The hub's categories are not all dates of a {calendar.LastDayOfWeek}.");
        }

        if (!weeks.Exists(week => calendar.SeasonOf(week) == context.Season))
        {
            return context.LeaveOut(
                $"The hub's categories, {weeks[0].Iso()} to {weeks[^1].Iso()}, "
                    + $"belong to another season than {context.Season}."
            );
        }

        return Make(context, weeks, peak => peak.Week());
    }
}

/// <summary>Quantiles of the season's highest weekly value.</summary>
[OptionType("peak_size")]
internal sealed record PeakSizeTarget : PeakTarget
{
    [Description("Round down below the median, and up from it.")]
    public bool WholeNumbers { get; init; }

    public override IReadOnlyList<OutputType> OutputTypes => [OutputType.Quantile];

    public override TargetForecast Make(TargetContext context)
    {
        var hub = context.HubTarget(OutputType.Quantile);
        var levels = hub?.Levels ?? QuantileLevelSet.Standard;
        var isWhole = WholeNumbers || hub?.Output.ValueType == ColumnType.Integer;
        return Make(context, ConfiguredWeeks(context), peak =>
            isWhole ? Core.WholeNumbers.RoundOutwards(peak.Size(levels)) : peak.Size(levels)
        );
    }
}
