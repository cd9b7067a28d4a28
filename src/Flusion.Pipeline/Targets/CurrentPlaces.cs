namespace Flusion.Pipeline.Targets;

/// <summary>The way in which a snapshot has too little of a signal to forecast from.</summary>
internal enum DataShortage
{
    None,
    NoValues,
    AllTooLate,
}

/// <summary>The places whose data are recent enough to forecast from.</summary>
internal sealed record CurrentPlaces(IReadOnlyList<LocationCode> Codes, IReadOnlyList<string> Warnings)
{
    /// <summary>If places stopped reporting in more different weeks than this, one warning names them all.</summary>
    private const int MostGroupsListed = 2;

    /// <summary>Why there are no places.</summary>
    public InputException? Failure { get; init; }

    public DataShortage Shortage { get; init; }

    public static CurrentPlaces Find(TargetSettings settings, Snapshot snapshot, string signalName)
    {
        var round = snapshot.Round;
        var signal = settings.Models.Features.RecipeOf(signalName).Adjust(signalName, snapshot);
        if (signal is null || signal.Series.Count == 0)
        {
            return Failed(
                DataShortage.NoValues,
                $"\"{signalName}\" has no usable value up to {round.Cutoff.Iso()}.",
                "Give a later --date, or check the periods that the signal ignores."
            );
        }

        if (signal.Series.Values.Any(series => series.StepDays != round.StepDays))
        {
            return Failed(
                DataShortage.None,
                $"\"{signalName}\" is a daily signal, but the hub's targets are weekly.",
                "Forecast its weekly sums."
            );
        }

        return ByLateness(signal, snapshot, settings.MostWeeksLate);
    }

    private static CurrentPlaces ByLateness(Signal signal, Snapshot snapshot, int mostWeeksLate)
    {
        var round = snapshot.Round;
        var byLastWeek = signal
            .Series.GroupBy(place => place.Value.DateAt(place.Value.LastObservedIndex), place => place.Key)
            .OrderByDescending(places => places.Key)
            .ToList();
        var codes = new List<LocationCode>();
        var warnings = new List<string>();
        var tooLate = new List<IGrouping<DateOnly, LocationCode>>();
        int WeeksLate(DateOnly lastWeek) => (round.Cutoff.DayNumber - lastWeek.DayNumber) / round.StepDays;

        string Lateness(IGrouping<DateOnly, LocationCode> places) =>
            $"{signal.Name} ends on {places.Key.Iso()}, {Wording.Count(WeeksLate(places.Key), "week")} late, "
            + $"for {Describe([.. places], signal, snapshot)}";

        foreach (var places in byLastWeek)
        {
            if (WeeksLate(places.Key) > mostWeeksLate)
            {
                tooLate.Add(places);
                continue;
            }

            codes.AddRange(places);
            if (WeeksLate(places.Key) > 0)
            {
                warnings.Add($"{Lateness(places)}: forecast from there, more steps ahead.");
            }
        }

        if (tooLate.Count <= MostGroupsListed)
        {
            warnings.AddRange(tooLate.Select(places => $"{Lateness(places)}: left out."));
        }
        else
        {
            var names = Wording.List(
                tooLate.SelectMany(places => places).Select(snapshot.Geography.Describe),
                most: 30
            );
            warnings.Add($"{signal.Name} ends on {tooLate[0].Key.Iso()} or earlier, too late, for {names}: left out.");
        }

        if (codes.Count == 0)
        {
            return Failed(
                DataShortage.AllTooLate,
                $"No place is left: the round {round.HubDate.Iso()} needs \"{signal.Name}\" up to "
                    + $"{round.Cutoff.Iso()}, or at most {Wording.Count(mostWeeksLate, "week")} earlier, "
                    + $"but its usable values end on {byLastWeek[0].Key.Iso()}.",
                "Get newer data with \"flusion fetch\", or give an earlier --date."
            );
        }

        return new CurrentPlaces([.. codes.Order(LocationCode.Order)], warnings);
    }

    private static string Describe(List<LocationCode> places, Signal signal, Snapshot snapshot)
    {
        var areMost = places.Count > Math.Max(1, signal.Series.Count / 2);
        return areMost
            ? Wording.Count(places.Count, "place")
            : Wording.List(places.Select(snapshot.Geography.Describe), most: 30);
    }

    private static CurrentPlaces Failed(DataShortage shortage, string problem, string wayOut) =>
        new([], []) { Failure = new InputException(problem, wayOut), Shortage = shortage };
}
