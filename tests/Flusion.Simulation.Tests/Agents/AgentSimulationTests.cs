using Flusion.Simulation.Agents;

namespace Flusion.Simulation.Tests.Agents;

public class AgentSimulationTests
{
    private static readonly Population Town = new(10_000, new Seed(1));
    private static readonly Scenario Baseline = new(new Disease(), MobilityPattern.Constant)
    {
        Days = 110,
        FirstInfected = 20,
    };

    [Fact]
    public void A_town_peaks_at_the_same_share_of_its_people_as_Covasims_million()
    {
        var outbreak = Run(Baseline);

        Assert.InRange(outbreak.Hospitalised.Max() / Town.Ages.Length, 0.0236 * 0.8, 0.0236 * 1.2);
        Assert.InRange(outbreak.Infectious.Max() / Town.Ages.Length, 0.231 * 0.85, 0.231 * 1.15);
        Assert.True(outbreak.Reproduction[15] > 1.5 && outbreak.Reproduction[80] < 1);
    }

    [Fact]
    public void The_seed_alone_decides_the_outbreak()
    {
        var brief = Baseline with { Days = 30 };

        Assert.Equal(Run(brief).Infectious, Run(brief).Infectious);
        Assert.NotEqual(Run(brief).Infectious, Run(brief, seed: 2).Infectious);
    }

    [Fact]
    public void A_days_mobility_acts_on_the_next_day()
    {
        var shutFromDay20 = new MobilityPattern("", [.. Enumerable.Repeat(1.0, 20), 0]);

        var reproduction = Run(Baseline with { Mobility = shutFromDay20, Days = 30, FirstInfected = 200 }).Reproduction;

        // The smoothing carries the last infections, those of day 20, two days on.
        Assert.True(reproduction[22] > 0);
        Assert.Equal(0, reproduction[23]);
    }

    [Fact]
    public void Without_transmission_the_first_cases_run_their_course_and_it_ends()
    {
        var outbreak = Run(Baseline with { Disease = new Disease { Transmission = 0 } });

        Assert.InRange(outbreak.Infectious.Max(), 15, 20);
        Assert.Equal((0, 0), (outbreak.Infectious[^1], outbreak.Hospitalised[^1]));
    }

    [Fact]
    public void Certain_transmission_in_a_tiny_population_stays_within_it()
    {
        var outbreak = AgentSimulation.Run(
            "",
            new Population(3, new Seed(1)),
            Baseline with
            {
                Disease = new Disease { Transmission = 1 },
            },
            new Seed(1)
        );

        Assert.Equal(3, outbreak.Infectious.Max());
    }

    private static Outbreak Run(Scenario scenario, ulong seed = 1) =>
        AgentSimulation.Run("", Town, scenario, new Seed(seed));
}
