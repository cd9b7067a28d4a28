namespace Flusion.Models.Tests;

/// <summary>Weekly releases of a count that settles at 1,000 in every place.</summary>
internal static class Published
{
    public const string Signal = "cases";

    public static Round Round { get; } = Make.WeeklyRound("2024-01-06");

    /// <param name="weeksAgo">How many weeks before the round's cut-off each release is dated.</param>
    /// <param name="shareKnown">
    /// The share of the final value that is listed, by place, release (weeks ago) and age of the week.
    /// </param>
    public static SurveillanceData Data(IEnumerable<int> weeksAgo, Func<string, int, int, double> shareKnown) =>
        new(
            EpiCalendar.Mmwr,
            new Geography([]),
            [
                new SignalReleases(
                    Signal,
                    SignalUnit.Count,
                    Period.Week,
                    [.. weeksAgo.Select(release => Release(release, shareKnown))]
                ),
            ]
        );

    public static Snapshot Snapshot(int releases, Func<string, int, int, double> shareKnown) =>
        Data(Enumerable.Range(0, releases), shareKnown).SnapshotAt(Round, [Signal]);

    public static double Value(this Snapshot snapshot, string place, int age) =>
        snapshot.Signals[Signal].Series[new(place)][Round.Cutoff.AddDays(-7 * age)];

    private static Release Release(int weeksAgo, Func<string, int, int, double> shareKnown) =>
        new(
            new InputFile($"{weeksAgo}.csv", ""),
            "ABC"
                .Select(letter => $"{letter}")
                .ToDictionary(
                    place => new LocationCode(place),
                    place =>
                        Enumerable
                            .Range(0, 40)
                            .Reverse()
                            .Select(age => new Observation(
                                Round.Cutoff.AddDays(-7 * (weeksAgo + age)),
                                1000 * shareKnown(place, weeksAgo, age)
                            ))
                            .Where(row => !double.IsNaN(row.Value))
                            .ToArray()
                )
        );
}
