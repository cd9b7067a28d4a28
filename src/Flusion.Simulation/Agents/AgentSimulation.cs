using System.Runtime.InteropServices;
using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Agents;

/// <summary>
/// One outbreak among agents. Its cost follows the number of infections, since only the infectious are ever visited.
/// </summary>
internal sealed class AgentSimulation
{
    private const int BatchSize = 256;
    private const double Dispersion = 0.45;
    private const double ReinfectedTransmissibility = 0.59;
    private const double EarlyViralLoad = 2 / 1.3;
    private const double LateViralLoad = 1 / 1.3;

    private readonly Population population;
    private readonly Scenario scenario;
    private readonly Random random;
    private readonly Prognosis prognosis;
    private readonly DailyCounts counts;
    private readonly Agent[] agents;

    /// <summary>For each day, the agents who become infectious on it.</summary>
    private readonly List<Spell>?[] onsets;

    /// <summary>For each layer, the infectious agents who have links in it.</summary>
    private readonly List<Source>[] sources;

    /// <summary>The links of one layer that may carry an infection today, each with the chance that is left.</summary>
    private readonly List<(int Link, double Chance)> attempts = [];

    private AgentSimulation(Population population, Scenario scenario, Seed seed)
    {
        (this.population, this.scenario) = (population, scenario);
        random = seed.For("outbreak").CreateRandom();
        prognosis = new Prognosis(scenario.Disease, random);
        counts = new DailyCounts(scenario.Days);
        agents = Array.ConvertAll(population.Ages, age => new Agent { Band = (byte)(age / AgeBand.Years) });
        onsets = new List<Spell>?[scenario.Days];
        sources = [.. population.Layers.Select(_ => new List<Source>())];
    }

    public static Outbreak Run(
        string name,
        Population population,
        Scenario scenario,
        Seed seed,
        CancellationToken cancellation = default
    ) => new AgentSimulation(population, scenario, seed).Run(name, cancellation);

    private Outbreak Run(string name, CancellationToken cancellation)
    {
        for (var infected = 0; infected < Math.Min(scenario.FirstInfected, agents.Length); )
        {
            var agent = random.Next(agents.Length);
            if (agents[agent].Infections == 0)
            {
                Infect(agent, 0, antibodies: 0);
                infected++;
            }
        }

        for (var day = 0; day < scenario.Days; day++)
        {
            cancellation.ThrowIfCancellationRequested();
            StartSpells(day);

            // A day's mobility acts on the next day.
            var chance = scenario.Disease.Transmission * scenario.Mobility.On(day - 1);
            foreach (var (layer, inLayer) in population.Layers.Zip(sources))
            {
                Transmit(layer, inLayer, chance * layer.Weight, day);
            }
        }

        var infectiousPeriod = agents
            .Where(agent => agent.Infections > 0)
            .Average(agent => (double)agent.InfectiousDays);
        return new Outbreak(name, counts.Hospitalised)
        {
            Infectious = counts.Infectious,
            Mobility = [.. Enumerable.Range(0, scenario.Days).Select(scenario.Mobility.On)],
            Reproduction = counts.Reproduction(infectiousPeriod, (int)prognosis.ShortCourse),
        };
    }

    private void StartSpells(int day)
    {
        foreach (var (layer, inLayer) in population.Layers.Zip(sources))
        {
            foreach (var spell in CollectionsMarshal.AsSpan(onsets[day]))
            {
                if (layer.LinksOf(spell.Agent) is (var first, > 0 and var count))
                {
                    inLayer.Add(new Source(spell, first, count));
                }
            }
        }

        onsets[day] = null;
    }

    /// <summary>Lets each source try its links for a day, and drops those whose infection has ended.</summary>
    private void Transmit(ContactLayer layer, List<Source> inLayer, double layerChance, int day)
    {
        var kept = 0;
        var all = CollectionsMarshal.AsSpan(inLayer);
        foreach (var source in all)
        {
            if (day < source.Spell.End)
            {
                all[kept++] = source;
                var viralLoad = day < source.Spell.LateFrom ? EarlyViralLoad : LateViralLoad;
                TryLinks(source, layerChance * source.Spell.Transmissibility * viralLoad);
            }
        }

        CollectionsMarshal.SetCount(inLayer, kept);
        foreach (var batch in attempts.Chunk(BatchSize))
        {
            ExposeAll(layer, batch, day);
        }

        attempts.Clear();
    }

    /// <summary>
    /// Looks all targets up before any is exposed. The look-ups miss the cache, and in a loop of their own they
    /// overlap.
    /// </summary>
    private void ExposeAll(ContactLayer layer, (int Link, double Chance)[] batch, int day)
    {
        Span<int> targets = stackalloc int[batch.Length],
            susceptibleFrom = stackalloc int[batch.Length];
        for (var i = 0; i < batch.Length; i++)
        {
            targets[i] = layer.ContactAt(batch[i].Link);
            susceptibleFrom[i] = agents[targets[i]].SusceptibleFrom;
        }

        for (var i = 0; i < batch.Length; i++)
        {
            if (day >= susceptibleFrom[i])
            {
                Expose(targets[i], batch[i].Chance, day);
            }
        }
    }

    /// <summary>
    /// Has the law of one draw for each link, with far fewer draws: it jumps to the links that would infect the most
    /// susceptible agent possible, and keeps each by the chance that is left.
    /// </summary>
    private void TryLinks(in Source source, double chance)
    {
        var highest = Math.Min(1, chance * AgeBand.HighestSusceptibility);
        for (var link = 0; link < source.Links; link++)
        {
            // No link succeeds with chance (1 - p)^n ≥ 1 - np, which settles most draws without a logarithm.
            var draw = random.NextDouble();
            if (draw >= (source.Links - link) * highest)
            {
                return;
            }

            link += (int)Math.Min(source.Links, Math.Log(1 - draw) / Math.Log(1 - highest));
            if (link < source.Links)
            {
                attempts.Add((source.FirstLink + link, chance / highest));
            }
        }
    }

    private void Expose(int target, double chance, int day)
    {
        ref var agent = ref agents[target];
        if (day < agent.SusceptibleFrom)
        {
            return;
        }

        var antibodies = agent.Infections == 0 ? 0 : agent.Immunity.LevelOn(day);
        if (
            random.NextDouble()
            < chance * AgeBand.All[agent.Band].Susceptibility * (1 - Immunity.AgainstInfection(antibodies))
        )
        {
            Infect(target, day, antibodies);
        }
    }

    private void Infect(int target, int day, double antibodies)
    {
        ref var agent = ref agents[target];
        var course = prognosis.Draw(AgeBand.All[agent.Band], antibodies);
        counts.Book(day, course);
        agent.Transmissibility = agent.Infections switch
        {
            0 => DrawTransmissibility(),
            1 => (float)(agent.Transmissibility * ReinfectedTransmissibility),
            _ => agent.Transmissibility,
        };
        agent.Infections++;
        agent.Immunity = agent.Immunity.AfterInfection(day, course.Severity, random);
        agent.SusceptibleFrom = course.IsFatal ? int.MaxValue : day + Math.Max(1, course.End);
        agent.InfectiousDays = course.End - course.Infectious;

        // Today's sources are settled, so without any latency the spell starts tomorrow.
        var onset = day + Math.Max(1, course.Infectious);
        if (onset < scenario.Days && agent.Transmissibility > 0)
        {
            // The viral load drops after 30% of the infectious period, or after 4 days if that is sooner.
            var lateFrom = day + course.Infectious + (int)Math.Ceiling(Math.Min(3.0 * agent.InfectiousDays / 10, 4));
            (onsets[onset] ??= []).Add(new Spell(target, agent.Transmissibility, lateFrom, day + course.End));
        }
    }

    /// <summary>A negative binomial with mean 100, over 100: a Poisson count whose mean is gamma-distributed.</summary>
    private float DrawTransmissibility()
    {
        var mean = Gamma.Sample(random, Dispersion, Dispersion / 100);
        return mean > 0 ? Poisson.Sample(random, mean) / 100f : 0;
    }

    /// <summary>
    /// The time for which an agent is infectious. Its viral load drops on the day <paramref name="LateFrom"/>.
    /// </summary>
    private readonly record struct Spell(int Agent, float Transmissibility, int LateFrom, int End);

    private readonly record struct Source(Spell Spell, int FirstLink, int Links);

    private struct Agent
    {
        public Immunity Immunity;
        public float Transmissibility;
        public int SusceptibleFrom;
        public int InfectiousDays;
        public ushort Infections;
        public byte Band;
    }
}
