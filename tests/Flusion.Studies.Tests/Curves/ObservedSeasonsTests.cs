using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class ObservedSeasonsTests
{
    [Fact]
    public void Age_groups_add_up_and_a_week_that_lacks_one_is_a_gap()
    {
        CurveObservation Row(int week, string group, double value) =>
            new(Place, Week(week), value) { AgeGroup = group, Population = 100 };
        var curve = Assert.Single(
            ObservedSeasons.Of(
                [Row(1, "young", 1), Row(1, "old", 2), Row(2, "old", 9), Row(3, "young", 3), Row(3, "old", 4)],
                new()
            )
        );
        Assert.Equal([3, Gap, 7], curve.Values.Values.ToArray());
        Assert.Equal(200, curve.Population);
        Assert.Equal([new("old", 15, 100), new("young", 4, 100)], curve.AgeGroups);
    }

    [Fact]
    public void Only_a_season_with_three_before_it_has_a_baseline()
    {
        var rows = Enumerable
            .Range(0, 4)
            .SelectMany(year =>
                new[] { 1.0 + year, 1 + year, 1000 }.Select(
                    (value, week) => new CurveObservation(Place, Week((52 * year) + week), value)
                )
            );
        var seasons = ObservedSeasons.Of(rows, new());
        Assert.All(seasons.Take(3), season => Assert.Equal(double.NaN, season.SeasonStartThreshold));
        Assert.Equal(2 + (2 * Math.Sqrt(0.8)), seasons[3].SeasonStartThreshold, 12);
    }

    [Fact]
    public void A_percentage_is_taken_of_the_peak_within_the_chosen_weeks()
    {
        var rows = new[] { 10.0, 80, 20, 900 }.Select(
            (value, index) => new CurveObservation(Place, Week(index + 1), value)
        );
        var settings = new CurveSettings
        {
            Weeks = new() { To = 12 },
            Intensity = Threshold.Parse("25%").Value,
            TakeOff = Threshold.Parse("25").Value,
        };
        var curve = Assert.Single(ObservedSeasons.Of(rows, settings));
        Assert.Equal((20, 25), (curve.IntensityThreshold, curve.TakeOffThreshold));
    }
}
