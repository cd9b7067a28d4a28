using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Agents;

/// <summary>
/// The links of one setting, such as work. Each is stored from both ends, and all of an agent's lie together.
/// </summary>
internal sealed class ContactLayer
{
    private readonly int[] starts;
    private readonly int[] contacts;

    private ContactLayer(double weight, int[] starts, int[] contacts) =>
        (Weight, this.starts, this.contacts) = (weight, starts, contacts);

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
        var chosen = Array.ConvertAll(members, _ =>
            (int)Math.Round(counts.Draw(random) / 2.0, MidpointRounding.ToEven)
        );

        // Each pass has a loop of its own, so that its cache misses overlap.
        var others = GC.AllocateUninitializedArray<int>(chosen.Sum());
        foreach (ref var other in others.AsSpan())
        {
            other = (int)(random.NextDouble() * members.Length);
        }

        foreach (ref var other in others.AsSpan())
        {
            other = members[other];
        }

        return BothWays(agents, members, chosen, others, weight);
    }

    /// <summary>Where an agent's links begin, and how many there are.</summary>
    public (int First, int Count) LinksOf(int agent) => (starts[agent], starts[agent + 1] - starts[agent]);

    public int ContactAt(int link) => contacts[link];

    /// <summary>
    /// A counting sort by agent of both ends of each link. Each member in turn has its chosen number of the others.
    /// </summary>
    private static ContactLayer BothWays(int agents, int[] members, int[] chosen, int[] others, double weight)
    {
        var starts = new int[agents + 1];
        foreach (var (member, count) in members.Zip(chosen))
        {
            starts[member] = count;
        }

        foreach (var other in others)
        {
            starts[other]++;
        }

        for (var agent = 1; agent <= agents; agent++)
        {
            starts[agent] += starts[agent - 1];
        }

        var contacts = GC.AllocateUninitializedArray<int>(starts[agents]);
        for (int index = 0, link = 0; index < members.Length; index++)
        {
            for (var end = link + chosen[index]; link < end; link++)
            {
                contacts[--starts[members[index]]] = others[link];
                contacts[--starts[others[link]]] = members[index];
            }
        }

        return new ContactLayer(weight, starts, contacts);
    }

    /// <summary>
    /// Poisson draws by inversion, which takes one random number where MathNet's method takes one for each event.
    /// </summary>
    private sealed class PoissonTable(double mean)
    {
        private readonly double[] cumulative =
        [
            .. Enumerable.Range(0, (int)(5 * mean) + 20).Select(count => Poisson.CDF(mean, count)),
        ];

        public int Draw(Random random)
        {
            var index = cumulative.AsSpan().BinarySearch(random.NextDouble());
            return index < 0 ? ~index : index;
        }
    }
}
