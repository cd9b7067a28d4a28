namespace Flusion.Core.Tests;

public class SurveillanceDataTests
{
    private static readonly LocationCode Place = new("01");
    private static readonly Round Round = Make.WeeklyRound("2024-01-13");

    [Fact]
    public void A_value_comes_from_the_newest_visible_release_that_lists_it()
    {
        var data = Data(
            Release("2024-01-06", 21, 31),
            Release("2023-12-30", 10, 20),
            Release("2024-01-13", 12, 22, 32, 42)
        );
        var snapshot = data.SnapshotAt(Round, ["signal"]);

        Assert.Equal([10, 21, 31], snapshot.Signals["signal"].Series[Place].Values.ToArray());
        Assert.Equal(["2023-12-30", "2024-01-06"], snapshot.Inputs.Select(input => input.Path));
        Assert.Equal(
            [Make.Date("2023-12-30"), Make.Date("2024-01-06")],
            snapshot.Releases["signal"].Select(release => release.Date)
        );
    }

    [Fact]
    public void A_later_release_of_the_forecast_signal_is_not_read_even_for_past_seasons() =>
        Assert.Empty(Data(Release("2024-01-13", new double[100])).SnapshotAt(Round, ["signal"]).Signals);

    [Fact]
    public void A_later_release_of_another_signal_gives_only_the_seasons_before() =>
        Assert.Equal(
            Make.Date("2023-07-29"),
            Data(Release("2024-01-13", new double[100]))
                .SnapshotAt(Round, ["other"])
                .Signals["signal"]
                .Series[Place]
                .LastObservedDate
        );

    [Fact]
    public void Final_data_are_cut_at_the_cut_off_and_come_without_releases()
    {
        var snapshot = Data(Release("2024-01-06", 20, 30), Release("2024-01-13", 22, 32, 42))
            .SnapshotAt(Round, ["signal"], finalData: true);

        Assert.Equal([22, 32], snapshot.Signals["signal"].Series[Place].Values.ToArray());
        Assert.Empty(snapshot.Releases["signal"]);
        Assert.True(snapshot.UsesFinalData);
    }

    [Fact]
    public void A_gap_between_releases_stays_a_gap() =>
        Assert.Equal(
            [1, double.NaN, 3],
            Data(Release("2023-12-23", 1), Release("2024-01-06", 3))
                .SnapshotAt(Round, ["signal"])
                .Signals["signal"]
                .Series[Place]
                .Values.ToArray()
        );

    private static Release Release(string lastWeek, params double[] values) =>
        new(
            new InputFile(lastWeek, ""),
            new Dictionary<LocationCode, Observation[]>
            {
                [Place] = [.. Make.WeeksUpTo(Make.Date(lastWeek), values).Observed()],
            }
        );

    private static SurveillanceData Data(params Release[] releases) =>
        new(
            EpiCalendar.Mmwr,
            new Geography([]),
            [new SignalReleases("signal", SignalUnit.Count, Period.Week, releases)]
        );
}
