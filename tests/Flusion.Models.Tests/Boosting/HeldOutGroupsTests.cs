using Flusion.Features;
using Flusion.Models.Boosting;

namespace Flusion.Models.Tests;

public class HeldOutGroupsTests
{
    [Fact]
    public void Ten_bags_leave_out_each_of_ten_whole_seasons_three_times()
    {
        var (table, rows) = Rows(weeks: 490);
        var groups = new HeldOutGroups(table, rows, 0.7, new Seed(1));
        var seasons = Enumerable
            .Range(0, rows.Count)
            .GroupBy(position => table.Origins[rows[position].Origin].Season)
            .ToList();

        Assert.Equal(10, seasons.Count);
        Assert.All(seasons, season =>
            Assert.Equal(
                3,
                Enumerable.Range(0, 10).Count(bag => season.All(position => groups.LeavesOut(bag, position)))
            )
        );
        Assert.Equal(
            3 * rows.Count,
            Enumerable
                .Range(0, 10)
                .Sum(bag => Enumerable.Range(0, rows.Count).Count(position => groups.LeavesOut(bag, position)))
        );
    }

    [Theory]
    [InlineData(3, 0.7)]
    [InlineData(12, 0.99)]
    [InlineData(60, 0.01)]
    public void However_short_the_history_each_bag_has_rows_on_both_sides(int weeks, double share)
    {
        var (table, rows) = Rows(weeks);
        var groups = new HeldOutGroups(table, rows, share, new Seed(1));

        Assert.All(Enumerable.Range(0, 5), bag =>
            Assert.InRange(rows.Where((_, position) => groups.LeavesOut(bag, position)).Count(), 1, rows.Count - 1)
        );
    }

    private static (FeatureTable Table, List<TableRow> Rows) Rows(int weeks)
    {
        var round = Make.WeeklyRound("2024-01-06");
        var snapshot = Make.Snapshot(
            round,
            Make.Signal("signal", SignalUnit.Rate, ("A", Make.WeeksUpTo(round.Cutoff, new double[weeks])))
        );
        var table = FeatureTable.Build(
            new FeatureCatalog(),
            new TableOptions { Features = [] },
            snapshot,
            "signal",
            Make.Context()
        );
        return (table, [.. table.TrainingRows(2)]);
    }
}
