using System.Collections.Concurrent;

namespace Flusion.Hubs;

/// <summary>
/// Applies a filter while a hub is read, and remembers what the hub had, to explain a filter that matches nothing.
/// </summary>
internal sealed class HubSelection(ForecastFilter filter, HubFiles hub)
{
    // A file is named after its round, which in some hubs lies a few days from the reference date.
    private const int NameSlackDays = 7;

    private readonly ConcurrentDictionary<string, bool> models = [];
    private readonly ConcurrentDictionary<string, bool> targets = [];
    private readonly ConcurrentDictionary<string, bool> places = [];
    private readonly ConcurrentDictionary<DateOnly, bool> rounds = [];

    /// <summary>Whether the file must be opened.</summary>
    public bool MayNeed(ForecastFile file)
    {
        if (!file.IsInModelFolder)
        {
            return true;
        }

        var date = ForecastFile.DateInName(file.Path);
        var isOutside =
            date?.DayNumber + NameSlackDays < filter.Rounds.From?.DayNumber
            || date?.DayNumber - NameSlackDays > filter.Rounds.To?.DayNumber;
        if (isOutside)
        {
            rounds.TryAdd(date.GetValueOrDefault(), true);
        }

        return KeepsModel(file.ModelId) && !isOutside;
    }

    public bool Keeps(string modelId, ForecastTask task, OutputType type)
    {
        targets.GetOrAdd(task.Target, true);
        rounds.GetOrAdd(task.ReferenceDate, true);
        var keepsPlace = places.GetOrAdd(
            task.Location.Value,
            static (place, selection) => selection.KeepsPlace(place),
            this
        );
        return KeepsModel(modelId) && keepsPlace && filter.KeepsType(type) && filter.KeepsAnywhere(task);
    }

    /// <summary>Refuses to include what does not exist. Excluding it harms nothing, but may be a slip.</summary>
    public void Check(bool foundAny, IRunLog log)
    {
        if (filter.Models.FirstOrDefault(id => !models.ContainsKey(id)) is { } model && !models.IsEmpty)
        {
            throw Unknown("model", model, models.Keys);
        }

        if (filter.Target is { } target && !targets.ContainsKey(target) && !targets.IsEmpty)
        {
            throw Unknown("target", target, targets.Keys);
        }

        if (filter.Locations.FirstOrDefault(typed => !IsAmong(typed, places.Keys)) is { } place && !places.IsEmpty)
        {
            throw Unknown("location", place, places.Keys);
        }

        var absent = filter
            .ExcludeModels.Where(id => !models.ContainsKey(id))
            .Concat(
                filter.ExcludeLocations.Where(typed =>
                    !IsAmong(typed, places.Keys) && hub.Geography.Find(typed) is null
                )
            )
            .ToList();
        if (absent.Count > 0)
        {
            log.Warn($"There is no {Wording.List(absent.Select(name => $"\"{name}\""))} to exclude.");
        }

        if (!foundAny)
        {
            throw rounds.IsEmpty
                ? new InputException("No forecast could be read.", "Check the files and the models that you chose.")
                : new InputException(
                    "No forecast passes the filters.",
                    $"The hub's rounds run from {rounds.Keys.Min().Iso()} to {rounds.Keys.Max().Iso()}. "
                        + "Check --from, --to, --horizons and the places."
                );
        }
    }

    private static InputException Unknown(string kind, string typed, ICollection<string> known) =>
        new(
            $"The forecasts have no {kind} \"{typed}\".",
            $"The nearest is \"{Wording.Nearest(typed, known)}\". "
                + $"They have {Wording.List(known.Order(StringComparer.Ordinal).Select(name => $"\"{name}\""), 8)}."
        );

    private bool KeepsModel(string modelId) =>
        models.GetOrAdd(modelId, static (id, filter) => filter.KeepsModel(id), filter);

    private bool KeepsPlace(string place) =>
        (filter.Locations.Count == 0 || IsAmong(place, filter.Locations)) && !IsAmong(place, filter.ExcludeLocations);

    private bool IsAmong(string place, IEnumerable<string> others) =>
        others.Any(other => PlaceSpellings.KeyOf(other, hub.Geography) == PlaceSpellings.KeyOf(place, hub.Geography));
}
