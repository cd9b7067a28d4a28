using CsCheck;

namespace Flusion.Core.Tests.Data;

public class ReleaseTests
{
    private static readonly LocationCode Place = new("01");
    private static readonly DateOnly Week = Make.Date("2024-01-06");
    private static readonly Round Round = Make.WeeklyRound("2024-01-13") with { Deadline = Make.Date("2024-01-10") };

    [Theory]
    [InlineData(0, null, true)]
    [InlineData(1, null, false)]
    [InlineData(0, 4, true)]
    [InlineData(0, 5, true)]
    [InlineData(0, 6, false)]
    [InlineData(-1, 10, false)]
    public void A_release_is_visible_until_the_day_after_the_deadline(int newestWeek, int? day, bool isVisible)
    {
        var release = Release(newestWeek, day, value: 1);

        Assert.Equal(isVisible, release.IsVisibleIn(Round));
        Assert.True(release.IsVisibleIn(Round with { Deadline = DateOnly.MaxValue }));
    }

    [Theory]
    [InlineData(null, 0)]
    [InlineData(0, 0)]
    [InlineData(7, 0)]
    [InlineData(8, 7)]
    [InlineData(18, 14)]
    public void Age_is_counted_from_the_last_week_that_had_ended_at_publication(int? day, int daysLater) =>
        Assert.Equal(Week.AddDays(daysLater), Release(0, day, value: 1).ReportDate(Period.Week));

    [Fact]
    public void An_undated_release_follows_the_dated_ones_that_end_earlier()
    {
        Release[] releases = [Release(1, null, 4), Release(0, 10, 3), Release(0, 4, 2), Release(0, null, 1)];
        var signal = new SignalReleases("signal", SignalUnit.Count, Period.Week, releases);

        Assert.Equal([1, 2, 3, 4], signal.Releases.Select(release => release.Rows[Place][0].Value));
    }

    [Fact]
    public void Nothing_published_late_and_no_week_after_the_cutoff_reaches_a_snapshot() =>
        Gen.Select(Gen.Int[-3, 2], Gen.Int[-20, 20])
            .Array[1, 8]
            .Sample(
                dates =>
                {
                    // Each value is its release's day of publication.
                    Release[] releases = [.. dates.Select(each => Release(each.Item1, each.Item2, each.Item2))];
                    var signal = new SignalReleases("signal", SignalUnit.Count, Period.Week, releases);
                    var data = new SurveillanceData(EpiCalendar.Mmwr, new Geography([]), [signal]);
                    var snapshot = data.SnapshotAt(Round, ["signal"]);

                    var inTime = dates.Select(each => (double)each.Item2).Where(day => day <= 5);
                    var series = snapshot.Signals.GetValueOrDefault("signal")?.Series[Place];
                    Assert.Equal(inTime.DefaultIfEmpty(double.NaN).Max(), series?[0] ?? double.NaN);
                    var rows = snapshot.Releases["signal"].SelectMany(release => release.Rows[Place]);
                    Assert.DoesNotContain(rows, row => row.Date > Round.Cutoff || row.Value > 5);
                },
                iter: 200
            );

    /// <summary>Weeks and days are counted from the week of the round's cut-off.</summary>
    private static Release Release(int newestWeek, int? day, double value)
    {
        var weeks = Enumerable.Range(-4, newestWeek + 5).Select(week => new Observation(Week.AddDays(7 * week), value));
        var rows = new Dictionary<LocationCode, Observation[]> { [Place] = [.. weeks] };
        return new Release(new InputFile("file", ""), rows)
        {
            PublishedOn = day is { } days ? Week.AddDays(days) : null,
        };
    }
}
