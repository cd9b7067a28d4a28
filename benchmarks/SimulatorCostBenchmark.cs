using Flusion.Simulation.Agents;

namespace Flusion.Benchmarks;

/// <summary>How the agent simulator's cost grows with the population.</summary>
internal sealed class SimulatorCostBenchmark : IBenchmark
{
    private const int Repeats = 3;

    private static readonly int[] Sizes = [100_000, 1_000_000];

    public string Name => "simulate";

    public string Description =>
        "One outbreak of 306 days among 100,000 and 1,000,000 agents: as a command, and without start-up.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        Compare("command", Command, output);
        Compare("without start-up", InProcess, output);
    }

    private static void Compare(string title, Func<int, Cost> measure, TextWriter output)
    {
        var costs = Array.ConvertAll(Sizes, agents =>
            Enumerable
                .Range(0, Repeats)
                .Select(_ => measure(agents))
                .OrderBy(cost => cost.CpuSeconds)
                .ElementAt(Repeats / 2)
        );
        foreach (var (agents, cost) in Sizes.Zip(costs))
        {
            output.WriteLine($"{title}, {agents:N0} agents: {cost}");
        }

        output.WriteLine(
            $"{title}: ten times the agents cost {costs[1].CpuSeconds / costs[0].CpuSeconds:F1} times the CPU"
        );
    }

    private static Cost Command(int agents)
    {
        using var folder = new ScratchFolder();
        return Cost.OfFlusion(
            "simulate",
            "--agents",
            agents.Text(),
            "--vary",
            "none",
            "--mobility",
            "constant",
            "--threads",
            "1",
            "--out",
            folder.Root
        );
    }

    private static Cost InProcess(int agents)
    {
        GC.Collect();
        return Cost.Of(() =>
            AgentSimulation.Run(
                "",
                new Population(agents, new Seed(1)),
                new Scenario(new Disease(), MobilityPattern.Constant),
                new Seed(1)
            )
        );
    }
}
