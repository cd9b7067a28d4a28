using Flusion.Simulation.Agents;

namespace Flusion.Simulation.Tests.Agents;

public class ImmunityTests
{
    [Theory]
    [InlineData(10, 0)]
    [InlineData(17, 4)]
    [InlineData(31, 12)]
    [InlineData(81, 6)]
    [InlineData(181, 1.5)]
    public void Antibodies_rise_for_three_weeks_and_then_halve_every_50_days(int day, double level) =>
        Assert.Equal(level, new Immunity(12, 0, 10).LevelOn(day), 1e-9);

    [Fact]
    public void After_a_year_they_halve_every_250_days() =>
        Assert.Equal(0.5, new Immunity(12, 0, 0).LevelOn(386 + 250) / new Immunity(12, 0, 0).LevelOn(386), 1e-9);

    [Fact]
    public void A_reinfection_builds_on_what_is_left_up_to_a_higher_peak()
    {
        var boosted = new Immunity(12, 0, 10).AfterInfection(81, Severity.Mild, new Seed(1).CreateRandom());

        Assert.Equal([6, 12, 18, 18], new[] { 81, 88, 95, 102 }.Select(day => Math.Round(boosted.LevelOn(day), 5)));
    }
}
