using System.Text.Json;

namespace Flusion.Reports;

/// <summary>A view whose script draws from the report's shared forecasts: the named targets of them.</summary>
internal sealed record ForecastView(
    ReportSection Section,
    PageText Title,
    string ScriptName,
    IReadOnlyList<DrawnTarget> Targets
) : ReportView(Section, Title)
{
    public override string Script => ScriptName;

    public override bool IsEmpty => Targets.Count == 0;

    public override void WriteProperties(Utf8JsonWriter json, MessageWriter words) =>
        json.WriteStrings("targets", Targets.Select(target => target.Label));
}

/// <summary>The views of the newest round, and the explorer of all rounds.</summary>
internal static class ForecastViews
{
    /// <param name="forecasts">The forecasts of a table or a hub.</param>
    /// <param name="outlooks">Those of the newest round, for a table of forecasts.</param>
    public static IReadOnlyList<ReportView> Of(ForecastCollection forecasts, params IReadOnlyList<Outlook> outlooks)
    {
        if (forecasts.Rounds is not [.., var newest])
        {
            return [];
        }

        if (!forecasts.Terms.IsHub)
        {
            return OfSeries(new ReportSection(new Message("page-forecast"), Position: 10), forecasts, outlooks);
        }

        PageText introduction = $"The forecasts of the newest round, that of {newest.InWords()}.";
        var week = ReportSection.ThisWeek with
        {
            Introduction = outlooks.Count > 0 ? default(PageText?) : introduction,
        };
        var current = forecasts.Targets.Where(target => target.LastRound == newest).ToList();

        // A single week's page goes on to what has changed, before the details.
        var details = outlooks.Count > 0 ? ReportSection.InDetail : week;
        return [.. OfSeries(week, forecasts, outlooks), .. OfHubTargets(details, current, newest), Explorer(forecasts)];
    }

    /// <summary>What any reader wants first: the expected change, one series in detail, the numbers, and all.</summary>
    private static ReportView[] OfSeries(
        ReportSection section,
        ForecastCollection forecasts,
        IReadOnlyList<Outlook> outlooks
    )
    {
        var series = forecasts
            .Targets.Where(target => target.Shape == TargetShape.Series && target.LastRound == forecasts.Rounds[^1])
            .ToList();
        var comparable = series.FindAll(target => HasValuesOfRound(forecasts, target));
        var isHub = forecasts.Terms.IsHub;
        var isSingle = !isHub && series.TrueForAll(target => target.Places.Count == 1);
        ReportView[] change =
        [
            new ForecastView(section, new Message("page-expected-change"), "change", comparable)
            {
                Note = new Message("page-expected-change.note"),
                HalfWidth = true,
                InBrief = true,
            },
        ];

        // A long forecast needs the page's whole width, and matters more than the change in its first steps.
        var isLong = outlooks.Any(IsLong);
        var one = isHub ? Message.Verbatim("Forecast for one place") : new Message("page-one-series");
        var every = isHub ? Message.Verbatim("Every place") : new Message("page-every-series");
        return
        [
            .. isLong ? [] : change,
            new ForecastView(section, isSingle ? new Message("page-only-series") : one, "place", series)
            {
                Note = new Message("page-one-series.note"),
                HalfWidth = !isSingle && !isLong,
                InBrief = true,
            },
            .. isLong ? change : [],
            new ForecastTableView(section, isSingle ? [] : [.. outlooks.Where(IsLong)], isOfOneSeries: true)
            {
                Note = new Message("page-table-of-dates.note"),
                HalfWidth = true,
            },
            new ForecastTableView(section, outlooks)
            {
                Note = isSingle ? new Message("page-table-of-dates.note") : new Message("page-table.note"),
                InBrief = true,
            },
            new ForecastView(section, every, "fans", isSingle ? [] : series)
            {
                Note = new Message("page-every-series.note"),
            },
        ];
    }

    private static ReportView[] OfHubTargets(ReportSection week, List<DrawnTarget> current, DateOnly round)
    {
        var contested = current.FindAll(target =>
            target.Shape == TargetShape.Series && HasSeveralModels(target, round)
        );
        var weeklyChances = current.FindAll(target => target.HasCategories && HasHorizons(target));
        var sizes = current.FindAll(target => target.Shape == TargetShape.Season);
        var timings = current.FindAll(target => target.HasCategories && !HasHorizons(target));
        return
        [
            new ForecastView(week, "Models side by side", "members", contested)
            {
                Note =
                    "One scale for all. The dashed line repeats the median of the first model, "
                    + "so that disagreement stands out.",
            },
            new ForecastView(week, "Probabilities", "probabilities", weeklyChances)
            {
                Note = "The chance of each outcome, with the places that lean highest first.",
                HalfWidth = true,
            },
            new ForecastView(week, "Size of the season", "season-sizes", sizes)
            {
                Note = "A number for the season as a whole, such as the height of its peak.",
                HalfWidth = true,
            },
            new ForecastView(week, "Timing of the season", "probabilities", timings)
            {
                Note = "Probabilities for the season as a whole, such as the week of its peak.",
            },
        ];
    }

    private static ForecastView Explorer(ForecastCollection forecasts)
    {
        const string Moving = "Drag the marker, or press the left and right arrow keys, to move through the rounds. ";
        const string Reading =
            "The line stands at the last week that the round's models could see. "
            + "The page's address keeps what you choose.";
        return new ForecastView(ReportSection.Explorer, "Forecasts round by round", "explorer", forecasts.Targets)
        {
            Note = forecasts.Rounds.Count > 1 ? Moving + Reading : Reading,
        };
    }

    // A value that was revised or filled in later is not the one from which the forecast expected a change.
    private static bool HasValuesOfRound(ForecastCollection forecasts, DrawnTarget target) =>
        forecasts.HistoryOf(target.Name, target.OtherIds) is { } history
        && (history.IsAsOfNewestRound || history.KnownIn(target.LastRound) is not null)
        && history.Latest.Keys.Count(target.Places.Contains) > 1;

    private static bool IsLong(Outlook outlook) => outlook.Dates.Count > ForecastTableView.MostDates;

    private static bool HasHorizons(DrawnTarget target) =>
        target.Places.SelectMany(place => place).Any(entry => entry.Forecast.Task.Horizon is not null);

    private static bool HasSeveralModels(DrawnTarget target, DateOnly round) =>
        target
            .Places.SelectMany(place => place)
            .Where(entry => entry.Forecast.Task.ReferenceDate == round)
            .DistinctBy(entry => entry.Model)
            .Skip(1)
            .Any();
}
