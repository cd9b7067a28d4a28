using Flusion.Simulation.Agents;

namespace Flusion.Benchmarks;

/// <summary>The agent simulator's four baseline outbreaks against those that Covasim gave.</summary>
internal sealed class SimulatorTargetsBenchmark : IBenchmark
{
    private const int Agents = 1_000_000;
    private const int Seeds = 5;

    /// <summary>
    /// Covasim's peak in hospital and mean R_eff of days 20 to 39, in the order of the mobility patterns.
    /// </summary>
    private static readonly (double Peak, double Reproduction)[] Targets =
    [
        (10_243, 1.80),
        (23_569, 2.47),
        (34_793, 3.02),
        (28_078, 2.48),
    ];

    public string Name => "simulate-peaks";

    public string Description =>
        "Peaks and early R_eff of the four baseline outbreaks, over five seeds, against Covasim's.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var patterns = MobilityPattern.BuiltIn();
        var bySeed = Enumerable
            .Range(1, Seeds)
            .Select(number => new Seed((ulong)number))
            .Select(seed =>
            {
                var population = new Population(Agents, seed);
                return patterns
                    .Select(pattern =>
                        AgentSimulation.Run(pattern.Name, population, new Scenario(new Disease(), pattern), seed)
                    )
                    .ToList();
            })
            .ToList();
        foreach (var (index, target) in Targets.Index())
        {
            var peaks = bySeed.ConvertAll(outbreaks => outbreaks[index].Hospitalised.Max());
            var peak = SampleQuantile.Of(peaks, 0.5);
            var early = SampleQuantile.Of(
                bySeed.Select(outbreaks => outbreaks[index].Reproduction![20..40].Average()),
                0.5
            );
            output.WriteLine(
                $"{patterns[index].Name, -10} median peak {peak:N0} ({(peak / target.Peak) - 1:+0.0%;-0.0%}; "
                    + $"seeds {peaks.Min():N0} to {peaks.Max():N0}), "
                    + $"early R_eff {early:F2} ({(early / target.Reproduction) - 1:+0.0%;-0.0%})"
            );
        }
    }
}
