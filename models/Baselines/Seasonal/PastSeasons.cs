namespace Flusion.Models.Baselines;

/// <summary>One place's observations from the seasons before a round's own.</summary>
internal sealed class PastSeasons
{
    /// <summary>Two seasons give a spread, but none that could be relied on.</summary>
    public const int Fewest = 3;

    public PastSeasons(TimeSeries series, Snapshot snapshot)
    {
        Calendar = snapshot.Calendar;
        Current = Calendar.SeasonOf(snapshot.Round.Cutoff);
        Seasons =
        [
            .. series
                .Observed()
                .GroupBy(observation => Calendar.SeasonOf(observation.Date))
                .Where(season => season.Key.StartYear < Current.StartYear)
                .Select(season => (season.Key, season.ToArray())),
        ];
    }

    public EpiCalendar Calendar { get; }

    public Season Current { get; }

    public IReadOnlyList<(Season Season, Observation[] Observed)> Seasons { get; }

    /// <summary>Why there is no forecast, when there are too few seasons.</summary>
    public Message Shortfall => new("needs-seasons", ("needed", Fewest), ("count", Seasons.Count));
}
