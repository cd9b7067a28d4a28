using Flusion.Simulation.Agents;

namespace Flusion.Simulation.Tests.Agents;

public class FactorSearchTests
{
    [Fact]
    public void It_climbs_to_the_most_diverse_set_one_swap_at_a_time()
    {
        var steps = FactorSearch
            .Walk(4, 200, factors => Math.Pow(30, factors.Intersect(DiseaseFactor.OfStudy).Count()), new Seed(1))
            .ToList();

        Assert.Equal(DiseaseFactor.OfStudy, steps.MaxBy(step => step.Diversity).Factors);
        var accepted = steps.FindAll(step => step.Accepted);
        Assert.All(accepted.Zip(accepted.Skip(1)), pair =>
            Assert.Equal(3, pair.First.Factors.Intersect(pair.Second.Factors).Count())
        );
    }

    [Fact]
    public void It_visits_each_set_in_proportion_to_its_diversity()
    {
        var (favoured, visits, current) = (DiseaseFactor.All[0], 0, DiseaseFactor.All[1]);
        foreach (var step in FactorSearch.Walk(1, 5_000, factors => factors[0] == favoured ? 12 : 1, new Seed(2)))
        {
            current = step.Accepted ? step.Factors[0] : current;
            visits += current == favoured ? 1 : 0;
        }

        Assert.Equal(0.5, visits / 5_000.0, 0.08);
    }
}
