using System.Text.Json;

namespace Flusion.Reports;

/// <summary>A view whose script draws from the report's shared forecasts: the named targets of them.</summary>
internal sealed record ForecastView(
    ReportSection Section,
    string Title,
    string ScriptName,
    IReadOnlyList<DrawnTarget> Targets
) : ReportView(Section, Title)
{
    public override string Script => ScriptName;

    public override bool IsEmpty => Targets.Count == 0;

    public override void WriteProperties(Utf8JsonWriter json) =>
        json.WriteStrings("targets", Targets.Select(target => target.Label));
}

/// <summary>The views of the newest round, and the explorer of all rounds.</summary>
internal static class ForecastViews
{
    public static IReadOnlyList<ReportView> Of(ForecastCollection forecasts)
    {
        if (forecasts.Rounds is not [.., var newest])
        {
            return [];
        }

        var week = ReportSection.ThisWeek with
        {
            Introduction = $"The forecasts of the newest round, with the reference date {newest.InWords()}.",
        };
        var current = forecasts.Targets.Where(target => target.LastRound == newest).ToList();
        var series = current.FindAll(target => target.Shape == TargetShape.Series);
        return
        [
            new ForecastView(
                week,
                "Expected change",
                "change-map",
                series.FindAll(target => HasObservations(forecasts, target))
            )
            {
                Note = "The median against the newest known value. Click a place to see its forecast.",
                HalfWidth = true,
            },
            new ForecastView(week, "Forecast for one place", "place", series)
            {
                Note = "The dark band should hold the outcome half the time, the light one 9 times in 10.",
                HalfWidth = true,
            },
            new ForecastView(week, "Every place", "fans", series)
            {
                Note = "Recent data, the forecast, and the same weeks of past seasons. Each place has its own scale.",
            },
            new ForecastView(
                week,
                "Models side by side",
                "members",
                series.FindAll(target => HasSeveralModels(target, newest))
            )
            {
                Note =
                    "One scale for all. The dashed line repeats the median of the first model, "
                    + "so that disagreement stands out.",
            },
            new ForecastView(
                week,
                "Probabilities",
                "probabilities",
                current.FindAll(target => target.HasCategories && HasHorizons(target))
            )
            {
                Note = "The chance of each outcome, with the places that lean highest first.",
                HalfWidth = true,
            },
            new ForecastView(
                week,
                "Size of the season",
                "season-sizes",
                current.FindAll(target => target.Shape == TargetShape.Season)
            )
            {
                Note = "A number for the season as a whole, such as the height of its peak.",
                HalfWidth = true,
            },
            new ForecastView(
                week,
                "Timing of the season",
                "probabilities",
                current.FindAll(target => target.HasCategories && !HasHorizons(target))
            )
            {
                Note = "Probabilities for the season as a whole, such as the week of its peak.",
            },
            new ForecastView(ReportSection.Explorer, "Forecasts round by round", "explorer", forecasts.Targets)
            {
                Note =
                    (
                        forecasts.Rounds.Count > 1
                            ? "Drag the marker, or press the left and right arrow keys, to move through the rounds. "
                            : ""
                    )
                    + "The line stands at the last week that the round's models could see. "
                    + "The page's address keeps what you choose.",
            },
        ];
    }

    private static bool HasObservations(ForecastCollection forecasts, DrawnTarget target) =>
        forecasts.HistoryOf(target.Name, target.OtherIds) is { } history
        && history.Latest.Series.Keys.Count(target.Places.Contains) > 1;

    private static bool HasHorizons(DrawnTarget target) =>
        target.Places.Any(place => place.Any(entry => entry.Forecast.Task.Horizon is not null));

    private static bool HasSeveralModels(DrawnTarget target, DateOnly round) =>
        target
            .Places.SelectMany(place => place)
            .Where(entry => entry.Forecast.Task.ReferenceDate == round)
            .DistinctBy(entry => entry.Model)
            .Skip(1)
            .Any();
}
