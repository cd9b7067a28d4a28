using Flusion.Models.Revisions;

namespace Flusion.Models.Tests;

public class NowcastTests
{
    [Fact]
    public void A_steady_shortfall_is_made_up_at_each_age()
    {
        var corrected = Correct(Published.Snapshot(20, (_, _, age) => age switch
                {
                    0 => 0.8,
                    1 => 0.95,
                    _ => 1,
                }));

        Assert.All([0, 1, 2, 10], age => Assert.Equal(1000, corrected.Value("A", age), 2.0));
    }

    [Fact]
    public void Each_place_has_its_own_shortfall_and_one_without_a_past_gets_the_common_one()
    {
        var corrected = Correct(Published.Snapshot(20, (place, release, age) => place == "C" && release > 0 ? double.NaN
                : age > 0 ? 1
                : place == "A" ? 0.6
                : 0.9));

        Assert.Equal(1000, corrected.Value("A", 0), 15.0);
        Assert.Equal(1000, corrected.Value("B", 0), 15.0);
        Assert.InRange(corrected.Value("C", 0) / 900, 1 / 0.9, 1 / 0.6);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_release_that_only_completes_the_newest_week_is_not_corrected_again(bool isDated)
    {
        var data = Published.Data(Enumerable.Range(1, 20), (_, _, age) => age == 0 ? 0.8 : 1);
        var completed = Published.Data([1], (_, _, _) => 1).Signals[0].Releases[0] with
        {
            IsFurtherVersion = true,
            PublishedOn = isDated ? Published.Round.Cutoff.AddDays(4) : null,
        };
        var signal = data.Signals[0] with { Releases = [.. data.Signals[0].Releases, completed] };
        var snapshot = (data with { Signals = [signal] }).SnapshotAt(Published.Round, [Published.Signal]);

        Assert.Equal(1000, Correct(snapshot).Value("A", 1), 1e-9);
    }

    [Fact]
    public void One_failed_report_moves_nothing() =>
        Assert.Equal(
            1000,
            Correct(Published.Snapshot(20, (place, release, age) => (place, release, age) == ("A", 1, 0) ? 0.05 : 1))
                .Value("A", 0)
        );

    [Fact]
    public void Recent_habits_outweigh_a_longer_past() =>
        Assert.Equal(
            1000,
            Correct(Published.Snapshot(30, (_, release, age) => age == 0 && release <= 11 ? 0.8 : 1)).Value("A", 0),
            10.0
        );

    [Fact]
    public void What_was_learnt_outlasts_a_summer_without_releases()
    {
        var data = Published.Data([0, .. Enumerable.Range(28, 10)], (_, _, age) => age == 0 ? 0.8 : 1);

        Assert.Equal(1000, Correct(data.SnapshotAt(Published.Round, [Published.Signal])).Value("A", 0), 10.0);
    }

    [Fact]
    public void In_a_late_release_the_newest_week_is_the_release_s_own()
    {
        var data = Published.Data(Enumerable.Range(1, 20), (_, _, age) => age == 0 ? 0.8 : 1);

        Assert.Equal(1000, Correct(data.SnapshotAt(Published.Round, [Published.Signal])).Value("A", 1), 2.0);
    }

    [Fact]
    public void A_single_release_final_data_and_corrected_data_are_left_alone()
    {
        var data = Published.Data(Enumerable.Range(0, 20), (_, _, age) => age == 0 ? 0.8 : 1);
        Snapshot[] snapshots =
        [
            Published.Snapshot(1, (_, _, _) => 0.8),
            data.SnapshotAt(Published.Round, [Published.Signal], finalData: true),
            Correct(data.SnapshotAt(Published.Round, [Published.Signal])),
        ];

        Assert.All(snapshots, snapshot => Assert.Same(snapshot, Correct(snapshot)));
    }

    [Fact]
    public void Releases_that_share_no_week_teach_nothing()
    {
        var seasons = Published.Data([0, 52, 104], (_, _, _) => 1).SnapshotAt(Published.Round, [Published.Signal]);

        Assert.Same(seasons, Correct(seasons));
    }

    private static Snapshot Correct(Snapshot snapshot) =>
        new Nowcast(snapshot, Published.Signal, new RevisionOptions(), new FitContext()).Snapshot;
}
