namespace Flusion.Reports.Tests;

public class TargetHistoriesTests
{
    private static readonly LocationCode Place = new("06");

    [Fact]
    public void A_round_sees_the_releases_up_to_its_own_and_is_unknown_without_its_own()
    {
        static Truth Release(string lastWeek, params double[] values) =>
            Truth.Of(
                Make.Signal("cases", SignalUnit.Count, (Place.Value, Make.WeeksUpTo(Make.Date(lastWeek), values)))
            );
        Truth[] releases =
        [
            Release("2023-12-23", 1, 2),
            Release("2023-12-30", 20, 3),
            Release("2024-01-13", 1, 21, 30, 4, 5),
        ];

        var history = TargetHistories.Of(releases[^1], releases, HubCalendar.FluSight, "cases", otherIds: null);

        Assert.Equal([1, 21, 30, 4, 5], history.Latest[Place].Select(each => each.Value));
        Assert.Equal([1, 20, 3], history.KnownIn(Make.Date("2024-01-06")).Series[Place].Values.ToArray());
        Assert.Null(history.KnownIn(Make.Date("2024-01-13")));
    }

    [Fact]
    public void Each_age_group_has_its_own_daily_series()
    {
        static OtherTaskIds Age(string group) => new([new("age", group)]);
        static KeyValuePair<TruthKey, Outcome> Row(string day, string age, double value) =>
            new(new TruthKey(Place, Make.Date(day)) { OtherIds = Age(age) }, new Outcome(value));
        var truth = new Truth([
            Row("2024-01-01", "young", 1),
            Row("2024-01-01", "old", 7),
            Row("2024-01-03", "old", 9),
        ]);

        Assert.Equal(
            [7, double.NaN, 9],
            TargetHistories
                .Of(truth, [], HubCalendar.FluSight, "cases", Age("old"))
                .Latest[Place]
                .Select(each => each.Value)
        );
        Assert.Null(TargetHistories.Of(truth, [], HubCalendar.FluSight, "cases", Age("middle")));
    }
}
