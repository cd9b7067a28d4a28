using Flusion.Simulation.Demo;

namespace Flusion.Simulation.Tests.Demo;

public class SimulatedSurveillanceTests
{
    private static readonly SimulatedSurveillance Data = new(new DemoOptions { Places = 9 });
    private static readonly Location Nation = Data.Geography[UnitedStates.Nation];

    [Fact]
    public void Every_season_has_a_winter_peak_of_a_plausible_size_and_a_quiet_summer()
    {
        double Rate(DateOnly week) => Data.Final(Nation, week).Admissions * 100_000 / Nation.Population.Value;

        Assert.All(Data.Weeks.GroupBy(SimulatedSurveillance.Calendar.SeasonOf).SkipLast(1), season =>
        {
            Assert.Contains(season.MaxBy(Rate).Month, new[] { 11, 12, 1, 2, 3, 4 });
            Assert.InRange(season.Max(Rate), 2, 35);
            Assert.InRange(season.Min(Rate), 0, season.Max(Rate) / 20);
        });
    }

    [Fact]
    public void The_newest_week_is_revised_upwards_until_it_is_final()
    {
        var week = new DemoOptions().Round.Cutoff;
        var shares = Enumerable
            .Range(0, 5)
            .Select(age =>
                Data.AdmissionsAsOf(Nation, week, week.AddDays(7 * age)) / Data.Final(Nation, week).Admissions
            )
            .ToList();

        Assert.InRange(shares[0], 0.75, 0.97);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void The_nation_is_the_sum_of_its_states() =>
        Assert.All(Data.Weeks, week =>
            Assert.Equal(
                Data.States.Sum(state => Data.Final(state, week).Admissions),
                Data.Final(Nation, week).Admissions
            )
        );
}
