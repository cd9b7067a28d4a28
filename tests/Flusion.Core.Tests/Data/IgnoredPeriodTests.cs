namespace Flusion.Core.Tests;

public class IgnoredPeriodTests
{
    // The last two weeks of 2022/23 and the first two of 2023/24.
    private static readonly TimeSeries Series = Make.WeeksUpTo(Make.Date("2023-08-12"), 1, 2, 3, 4);

    [Fact]
    public void Both_ends_are_ignored() =>
        Assert.Equal([1, 4], Kept(new() { From = Make.Date("2023-07-29"), To = Make.Date("2023-08-05") }));

    [Fact]
    public void Every_condition_must_hold()
    {
        Assert.Equal([1, 2], Kept(new() { Seasons = [new Season(2023)], Places = ["1"] }));
        Assert.Equal([1, 2, 3, 4], Kept(new() { Seasons = [new Season(2023)], Places = ["02"] }));
    }

    [Theory]
    [InlineData("2023-08-19", 2)]
    [InlineData("2023-08-26", 4)]
    public void A_period_may_apply_from_some_round_on(string roundsFrom, int kept) =>
        Assert.Equal(kept, Kept(new() { Seasons = [new Season(2022)], RoundsFrom = Make.Date(roundsFrom) }).Count());

    private static IEnumerable<double> Kept(IgnoredPeriod period)
    {
        var snapshot = Make.Snapshot(
            Make.WeeklyRound("2023-08-19"),
            Make.Signal("signal", SignalUnit.Count, ("01", Series))
        );
        return IgnoredPeriod
            .Blank([period], Series, new LocationCode("01"), snapshot)
            .Observed()
            .Select(week => week.Value);
    }
}
