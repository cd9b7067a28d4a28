namespace Flusion.Features.Tests;

public class OtherPlacesTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");
    private static readonly OtherPlaces Nation = new() { In = Surroundings.Nation, Features = [new CurrentValue()] };
    private static readonly OtherPlaces Region = Nation with { In = Surroundings.Region };

    private static readonly Geography Places = new([
        new Location(new("A"), "A") { Population = 100, Region = new("North") },
        new Location(new("B"), "B") { Population = 900, Region = new("North") },
        new Location(new("C"), "C") { Population = 400 },
        new Location(new("N"), "N") { Population = 1400, Scale = SpatialScale.Nation },
    ]);

    [Fact]
    public void A_region_is_the_mean_of_its_places_weighted_by_the_root_of_their_population()
    {
        var table = Build(["A", "B", "C", "N"], Region, Nation, Nation with { Gap = true });

        Assert.Equal(["region_value", "nation_value", "nation_gap_value"], table.Names);
        Assert.Equal((Newest(table, 0) + (3 * Newest(table, 1))) / 4, table.Newest()[0], 1e-6);
        Assert.Equal([(float)Newest(table, 3), (float)(Newest(table, 0) - Newest(table, 3))], table.Newest()[1..]);
    }

    [Fact]
    public void Without_a_national_series_the_places_stand_in_also_for_a_place_in_no_region()
    {
        var table = Build(["A", "B", "C"], Nation, Region);

        Assert.All(table.Matrix([table.NewestRow(table.Series[2], 1)]), value =>
            Assert.Equal((Newest(table, 0) + (3 * Newest(table, 1)) + (2 * Newest(table, 2))) / 6, value, 1e-6)
        );
    }

    [Fact]
    public void Weeks_are_matched_by_date_and_a_late_neighbour_is_passed_over()
    {
        var signal = Make.Signal(
            "signal",
            SignalUnit.Rate,
            ("A", Make.WeeksUpTo(Round.Cutoff, 1, 2, 3)),
            ("B", Make.WeeksUpTo(Round.Cutoff.AddDays(-7), 9, 8, 1, 5, 7))
        );
        var table = Table.Of(new Snapshot(Round, EpiCalendar.Mmwr, Places, [signal]), Region);

        Assert.Equal(Newest(table, 0), table.Newest()[0], 1e-6);
        Assert.Equal(
            (table.Series[0].Values[1] + (3 * Newest(table, 1))) / 4,
            table.Matrix([table.NewestRow(table.Series[1], 1)])[0],
            1e-6
        );
    }

    private static double Newest(FeatureTable table, int series) => table.Series[series].Values.Values[^1];

    private static FeatureTable Build(string[] places, params IFeature[] features)
    {
        var signal = Make.Signal(
            "signal",
            SignalUnit.Rate,
            [.. places.Select((place, seed) => (place, Make.WeeksUpTo(Round.Cutoff, Table.Noise(6 + seed, seed))))]
        );
        return Table.Of(new Snapshot(Round, EpiCalendar.Mmwr, Places, [signal]), features);
    }
}
