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

    /// <summary>Whether the forecast files say what their targets are.</summary>
    public bool NamesTargets { get; init; } = true;

    /// <summary>How the data behind the forecasts were read, if that is known.</summary>
    public ConfiguredTruth? Configured { get; init; }

    public static TruthContext Of(HubForecasts hub)
    {
        var tasks = hub.Forecasts.Select(forecast => forecast.Task);
        var otherIdNames = tasks.SelectMany(task => task.OtherIds?.Values.Keys ?? []).Distinct();
        return new TruthContext(hub.Layout.Calendar.Weeks, hub.Places, [.. otherIdNames])
        {
            Targets = [.. tasks.Select(task => task.Target).Distinct()],
            NamesTargets = hub.Layout != HubLayout.Influcast,
            Text = hub.Text,
        };
    }

    /// <summary>Whether scores rest on a target's observations. Those that name no target may answer any.</summary>
    public bool IsNeeded(string? target) =>
        target is null || Targets.Count == 0 || Targets.Contains(SpellingOf(target));

    /// <summary>A target as the forecasts write it, which may be in another case.</summary>
    public string? SpellingOf(string? target) =>
        Targets.Contains(target)
            ? target
            : Targets.FirstOrDefault(own => own.Equals(target, StringComparison.OrdinalIgnoreCase)) ?? target;
}
