using Flusion.Simulation.Agents;

namespace Flusion.Simulation.Tests.Agents;

public class PopulationTests
{
    private static readonly Population Town = new(9_000, new Seed(4));

    [Theory]
    [InlineData(0, 0, 100, 2)]
    [InlineData(1, 6, 22, 20)]
    [InlineData(2, 22, 65, 16)]
    [InlineData(3, 0, 100, 20)]
    public void A_layer_links_its_ages_both_ways_at_its_mean_degree(
        int number,
        int fromAge,
        int belowAge,
        double degree
    )
    {
        var layer = Town.Layers[number];
        bool IsMember(int agent) => Town.Ages[agent] >= fromAge && Town.Ages[agent] < belowAge;
        var links = Enumerable
            .Range(0, Town.Ages.Length)
            .SelectMany(agent =>
                Enumerable
                    .Range(layer.LinksOf(agent).First, layer.LinksOf(agent).Count)
                    .Select(link => (agent, layer.ContactAt(link)))
            )
            .ToList();
        var distinct = links.ToHashSet();

        Assert.True(links.TrueForAll(link => IsMember(link.agent) && distinct.Contains((link.Item2, link.agent))));
        Assert.Equal(
            degree,
            links.Count / (double)Enumerable.Range(0, Town.Ages.Length).Count(IsMember),
            degree * 0.05
        );
    }

    [Fact]
    public void One_in_five_is_65_or_older_as_in_Sweden() =>
        Assert.Equal(0.205, Town.Ages.Count(age => age >= 65) / (double)Town.Ages.Length, 0.015);
}
