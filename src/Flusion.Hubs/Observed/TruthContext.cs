using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>What the forecasts tell about how to read their truth.</summary>
/// <param name="Calendar">The meaning of a numbered week.</param>
/// <param name="Places">The forecasts' codes for places.</param>
/// <param name="OtherIdNames">The further task ids, by which a truth file may be split too.</param>
internal sealed record TruthContext(EpiCalendar Calendar, PlaceSpellings Places, IReadOnlyList<string> OtherIdNames)
{
    public IReadOnlyList<string> Targets { get; init; } = [];

    public TextOptions? Text { get; init; }

    public static TruthContext Of(HubForecasts hub) =>
        new(
            hub.Layout.Calendar.Weeks,
            hub.Places,
            [
                .. hub
                    .Forecasts.Select(forecast => forecast.Task.OtherIds)
                    .OfType<OtherTaskIds>()
                    .SelectMany(ids => ids.Values.Keys)
                    .Distinct(),
            ]
        )
        {
            Targets = [.. hub.Forecasts.Select(forecast => forecast.Task.Target).Distinct()],
            Text = hub.Text,
        };
}
