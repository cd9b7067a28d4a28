using Flusion.Features;
using Flusion.Models.Boosting;

namespace Flusion.Models.Tests;

public class SeasonBaggingTests
{
    private static readonly GbqOptions Options = new() { Table = new() { Features = [] } };

    // Nine whole seasons and the start of a tenth.
    private static readonly FeatureTable Table = FeatureTable.Build(
        new FeatureCatalog(),
        Options.Table,
        Make.Snapshot(
            Make.WeeklyRound("2024-01-06"),
            Make.Signal("signal", SignalUnit.Count, ("01", Make.WeeksUpTo(Make.Date("2023-12-30"), new double[490])))
        ),
        "signal",
        Make.Context()
    );

    private static readonly List<TableRow> Rows = [.. Table.TrainingRows(4)];

    [Fact]
    public void A_bag_holds_seven_of_ten_whole_seasons_and_the_current_one_is_a_candidate()
    {
        var drawn = Enumerable
            .Range(0, 30)
            .Select(seed =>
            {
                var bag = SeasonBagging.Draw(Table, Rows, Options, new Seed(0).For(seed));
                var seasons = bag.Select(SeasonOf).ToHashSet();
                Assert.Equal(7, seasons.Count);
                Assert.Equal(Rows.Where(row => seasons.Contains(SeasonOf(row))), bag);
                return seasons.Contains(new Season(2023));
            });

        Assert.InRange(drawn.Count(hasCurrent => hasCurrent), 12, 28);
    }

    [Fact]
    public void Thinning_keeps_each_week_once_and_all_steps_in_play()
    {
        var bag = SeasonBagging.Draw(Table, Rows, Options with { SeasonShare = 1, OneStepPerWeek = true }, new Seed(1));

        Assert.Equal(Rows.Select(row => row.Origin).Distinct(), bag.Select(row => row.Origin));
        Assert.Equal([1, 2, 3, 4], bag.Select(row => row.Step).Distinct().Order());
    }

    private static Season SeasonOf(TableRow row) => Table.Origins[row.Origin].Season;
}
