namespace Flusion.Pipeline.Forecasting;

/// <summary>The places whose data are recent enough to forecast from.</summary>
internal sealed record CurrentPlaces(IReadOnlyList<LocationCode> Codes, IReadOnlyList<string> Warnings, InputException? Failure = null)
{
    private const string UseFinalData =
        "To cut later releases at that date, add --final-data. The forecast then sees revised values, and its record says so.";

    public static CurrentPlaces Find(ForecastRun run, Snapshot snapshot, string signalName)
    {
        var round = snapshot.Round;
        var mostWeeksLate = run.Configuration.Options.Hub.MostWeeksLate;
        if (run.Configuration.Features.RecipeOf(signalName).Adjust(signalName, snapshot) is not { Series.Count: > 0 } signal)
        {
            return new CurrentPlaces([], [], NothingVisible(run, snapshot, signalName));
        }

        if (signal.Series.Values.Any(series => series.StepDays != round.StepDays))
        {
            return new CurrentPlaces(
                [], [], new InputException($"\"{signalName}\" is a daily signal, but the hub's targets are weekly.", "Forecast its weekly sums."));
        }

        var codes = new List<LocationCode>();
        var warnings = new List<string>();
        var byLastWeek = signal.Series.GroupBy(place => place.Value.DateAt(place.Value.LastObservedIndex), place => place.Key)
            .OrderByDescending(group => group.Key).ToList();
        foreach (var places in byLastWeek)
        {
            var weeksLate = (round.Cutoff.DayNumber - places.Key.DayNumber) / round.StepDays;
            var isUsable = weeksLate <= mostWeeksLate;
            codes.AddRange(isUsable ? places : []);
            if (weeksLate > 0)
            {
                var who = places.Count() > Math.Max(1, signal.Series.Count / 2)
                    ? Wording.Count(places.Count(), "place")
                    : Wording.List(places.Select(snapshot.Geography.Describe), most: 30);
                warnings.Add($"{signalName} ends on {places.Key.Iso()}, {Wording.Count(weeksLate, "week")} late, for {who}: "
                    + (isUsable ? "forecast from there, more steps ahead." : "left out."));
            }
        }

        return codes.Count > 0
            ? new CurrentPlaces([.. codes.Order(LocationCode.Order)], warnings)
            : new CurrentPlaces([], [], new InputException(
                $"No place is left: the round {round.ReferenceDate.Iso()} needs \"{signalName}\" up to {round.Cutoff.Iso()}, "
                + $"or at most {Wording.Count(mostWeeksLate, "week")} earlier, but its usable values end on {byLastWeek[0].Key.Iso()}.",
                LaterRelease(run, snapshot, signalName) is null ? "Get newer data with \"flusion fetch\", or give an earlier --date." : UseFinalData));
    }

    private static Release? LaterRelease(ForecastRun run, Snapshot snapshot, string signal) => snapshot.UsesFinalData
        ? null
        : run.Data.Find(signal)?.Releases.Where(release => release.Date > snapshot.Round.Cutoff).MinBy(release => release.Date);

    private static InputException NothingVisible(ForecastRun run, Snapshot snapshot, string signal)
    {
        var cutoff = snapshot.Round.Cutoff.Iso();
        return LaterRelease(run, snapshot, signal) is { } later
            ? new InputException($"No release of \"{signal}\" was out by {cutoff}: the first, {later.Source.Path}, runs to {later.Date.Iso()}.", UseFinalData)
            : run.Data.Find(signal) is null
                ? run.NoData(signal)
                : new InputException($"\"{signal}\" has no usable value up to {cutoff}.", "Give a later --date, or check the periods that the signal ignores.");
    }
}
