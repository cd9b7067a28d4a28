using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Agents;

/// <summary>The links of one setting, such as work. Each is stored from both ends, and all of an agent's lie together.</summary>
internal sealed class ContactLayer
{
    /// <summary>Links are sorted into blocks of 2^this agents first. A block's lists fit the processor's cache; a whole layer's do not.</summary>
    private const int BlockBits = 13;

    private readonly int[] starts;
    private readonly int[] contacts;

    private ContactLayer(double weight, int[] starts, int[] contacts) => (Weight, this.starts, this.contacts) = (weight, starts, contacts);

    /// <summary>What the chance of infection along these links is multiplied by.</summary>
    public double Weight { get; }

    /// <summary>Fully connected groups of consecutive agents, with Poisson sizes.</summary>
    public static ContactLayer Households(int agents, double meanSize, double weight, Random random)
    {
        var sizes = new PoissonTable(meanSize);
        var starts = new int[agents + 1];
        var contacts = new List<int>();
        for (int first = 0, end; first < agents; first = end)
        {
            end = Math.Min(agents, first + sizes.Draw(random));
            for (var agent = first; agent < end; agent++)
            {
                for (var housemate = first; housemate < end; housemate++)
                {
                    if (housemate != agent)
                    {
                        contacts.Add(housemate);
                    }
                }

                starts[agent + 1] = contacts.Count;
            }
        }

        return new ContactLayer(weight, starts, [.. contacts]);
    }

    /// <summary>Each member links to half a Poisson number of random members, and is chosen by about as many.</summary>
    public static ContactLayer Mixed(int agents, int[] members, double meanContacts, double weight, Random random)
    {
        var counts = new PoissonTable(meanContacts);
        var chosen = Array.ConvertAll(members, _ => (int)Math.Round(counts.Draw(random) / 2.0, MidpointRounding.ToEven));
        var expected = (int)(1.05 * meanContacts * Math.Min(agents, 1 << BlockBits) * members.Length / agents);
        var blocks = Enumerable.Range(0, (agents >> BlockBits) + 1).Select(_ => new List<(int Agent, int Contact)>(expected)).ToArray();
        foreach (var (member, count) in members.Zip(chosen))
        {
            for (var link = 0; link < count; link++)
            {
                var other = members[(int)(random.NextDouble() * members.Length)];
                blocks[member >> BlockBits].Add((member, other));
                blocks[other >> BlockBits].Add((other, member));
            }
        }

        return Sorted(agents, blocks, weight);
    }

    /// <summary>Where an agent's links begin, and how many there are.</summary>
    public (int First, int Count) LinksOf(int agent) => (starts[agent], starts[agent + 1] - starts[agent]);

    public int ContactAt(int link) => contacts[link];

    /// <summary>A counting sort by agent.</summary>
    private static ContactLayer Sorted(int agents, List<(int Agent, int Contact)>[] blocks, double weight)
    {
        var starts = new int[agents + 1];
        foreach (var block in blocks)
        {
            foreach (var (agent, _) in block)
            {
                starts[agent]++;
            }
        }

        for (var agent = 1; agent <= agents; agent++)
        {
            starts[agent] += starts[agent - 1];
        }

        var contacts = new int[starts[agents]];
        foreach (var block in blocks)
        {
            foreach (var (agent, contact) in block)
            {
                contacts[--starts[agent]] = contact;
            }
        }

        return new ContactLayer(weight, starts, contacts);
    }

    /// <summary>Poisson draws by inversion, which takes one random number where MathNet's method takes one for each event.</summary>
    private sealed class PoissonTable(double mean)
    {
        private readonly double[] cumulative = [.. Enumerable.Range(0, (int)(5 * mean) + 20).Select(count => Poisson.CDF(mean, count))];

        public int Draw(Random random) => cumulative.AsSpan().BinarySearch(random.NextDouble()) is var index && index < 0 ? ~index : index;
    }
}
