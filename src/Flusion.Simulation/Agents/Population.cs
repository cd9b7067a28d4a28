using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Agents;

/// <summary>
/// Agents with their ages and contacts. It never changes, so any number of outbreaks can run in it at once.
/// </summary>
internal sealed class Population
{
    public Population(int size, Seed seed)
    {
        var random = seed.For("population").CreateRandom();
        var bands = Categorical.Samples(random, [.. AgeBand.All.Select(band => band.Residents)]);
        Ages = [.. bands.Take(size).Select(band => (byte)((band + random.NextDouble()) * AgeBand.Years))];
        int[] Aged(int from, int below) =>
            [.. Enumerable.Range(0, size).Where(agent => Ages[agent] >= from && Ages[agent] < below)];
        Layers =
        [
            ContactLayer.Households(size, meanSize: 2, weight: 3, random),
            ContactLayer.Mixed(size, Aged(6, 22), meanContacts: 20, weight: 0.6, random),
            ContactLayer.Mixed(size, Aged(22, 65), meanContacts: 16, weight: 0.6, random),
            ContactLayer.Mixed(size, Aged(0, int.MaxValue), meanContacts: 20, weight: 0.3, random),
        ];
    }

    /// <summary>Each agent's age in whole years.</summary>
    public byte[] Ages { get; }

    /// <summary>Households, schools, work and the community.</summary>
    public IReadOnlyList<ContactLayer> Layers { get; }
}
