namespace Flusion.Pipeline.Targets;

/// <summary>The way in which a snapshot has too little of a signal to forecast from.</summary>
internal enum DataShortage
{
    None,
    NoValues,
    AllTooLate,
}

/// <summary>The places whose data are recent enough to forecast from.</summary>
internal sealed record CurrentPlaces(IReadOnlyList<LocationCode> Codes, IReadOnlyList<Message> Warnings)
{
    /// <summary>If places stopped reporting in more different periods than this, one warning names them all.</summary>
    private const int MostGroupsListed = 2;

    /// <summary>Why there are no places.</summary>
    public InputException? Failure { get; init; }

    public DataShortage Shortage { get; init; }

    public static CurrentPlaces Find(TargetSettings settings, Snapshot snapshot, string signalName)
    {
        var round = snapshot.Round;
        var signal = settings.Models.Features.RecipeOf(signalName).Adjust(signalName, snapshot);
        var title = settings.SignalTitle ?? signalName;
        if (signal is null || signal.Series.Count == 0)
        {
            var nothing = new Message("no-usable-value", ("signal", title), ("date", round.Cutoff));
            return Failed(DataShortage.NoValues, new InputException(nothing));
        }

        if (signal.Series.Values.Any(series => series.Step != round.Step))
        {
            var problem = $"\"{signalName}\" is a daily signal, but the hub's targets are weekly.";
            return Failed(DataShortage.None, new InputException(problem, "Forecast its weekly sums."));
        }

        var groups = signal
            .Series.GroupBy(
                place => place.Value.DateAt(place.Value.LastObservedIndex),
                place => snapshot.Geography[place.Key]
            )
            .Select(places => new Group([.. places], places.Key, round.Step.Between(places.Key, round.Cutoff)))
            .OrderBy(group => group.Late)
            .ToList();
        var current = groups.FindAll(group => group.Late <= settings.MostLate);
        if (current.Count == 0)
        {
            var allLate = new Message(
                "all-series-ended",
                ("signal", title),
                ("date", round.HubDate),
                ("cutoff", round.Cutoff),
                ("most", round.Period.Count(settings.MostLate)),
                ("last", groups[0].Last)
            );
            return Failed(DataShortage.AllTooLate, new InputException(allLate));
        }

        var codes = current.SelectMany(group => group.Places).Select(place => place.Code).Order(LocationCode.Order);
        var wording = new Lateness(title, round.Period, signal.Series.Count);
        var late = current.Where(group => group.Late > 0).Select(wording.OfLate);
        return new CurrentPlaces([.. codes], [.. late, .. wording.OfEnded(groups[current.Count..])]);
    }

    private static CurrentPlaces Failed(DataShortage shortage, InputException failure) =>
        new([], []) { Failure = failure, Shortage = shortage };

    /// <summary>The places whose values end in the same period, a number of periods before the cut-off.</summary>
    private sealed record Group(List<Location> Places, DateOnly Last, int Late);

    /// <summary>The warnings about late places. Where those are most of all places, they are only counted.</summary>
    private sealed record Lateness(string Signal, Period Period, int AllPlaces)
    {
        public Message OfLate(Group group) =>
            AreMost(group)
                ? new Message("most-series-late", FactsOf(group))
                : new Message("late-series", FactsOf(group));

        public IEnumerable<Message> OfEnded(List<Group> groups)
        {
            if (groups.Count <= MostGroupsListed)
            {
                return groups.Select(OfEnded);
            }

            var all = groups[0] with { Places = [.. groups.SelectMany(group => group.Places)] };
            return [new Message("long-ended-series", FactsOf(all))];
        }

        private Message OfEnded(Group group) =>
            AreMost(group)
                ? new Message("most-series-ended", FactsOf(group))
                : new Message("ended-series", FactsOf(group));

        private bool AreMost(Group group) => group.Places.Count > Math.Max(1, AllPlaces / 2);

        private (string, object?)[] FactsOf(Group group) =>
            [
                ("signal", Signal),
                ("places", group.Places),
                ("count", group.Places.Count),
                ("date", group.Last),
                ("late", Period.Count(group.Late)),
            ];
    }
}
