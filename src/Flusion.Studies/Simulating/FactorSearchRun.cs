using Flusion.Simulation.Agents;

namespace Flusion.Studies.Simulating;

/// <summary>The search for the properties of the disease whose variation gives the most diverse outbreaks.</summary>
internal static class FactorSearchRun
{
    /// <summary>A set of this many already means 729 outbreaks a step.</summary>
    private const int MostFactors = 6;

    /// <summary>Returns each set that was tried, the most diverse first.</summary>
    public static ResultTable Run(SimulationOptions options, int size, int steps, Workers workers, IRunLog log)
    {
        options.Check();
        if (size > MostFactors)
        {
            throw new InputException(
                $"Varying {size} properties at once takes too many outbreaks.",
                $"Give a --size of at most {MostFactors}."
            );
        }

        var seed = options.SeedOf(0);
        var diversityOf = FactorSearch.BySimulation(
            new Population(options.Agents, seed),
            options.Baseline,
            seed,
            workers
        );
        var walk = new List<SearchStep>();
        using (var progress = log.Start("Steps", steps + 1L))
        {
            foreach (var step in FactorSearch.Walk(size, steps, diversityOf, seed))
            {
                workers.Cancellation.ThrowIfCancellationRequested();
                walk.Add(step);
                progress.Advance();
            }
        }

        return ResultTable.Of(
            walk.GroupBy(step => string.Join(',', step.Factors))
                .OrderByDescending(tries => tries.First().Diversity)
                .ToList(),
            ("vary", tries => tries.Key),
            ("diversity", tries => tries.First().Diversity),
            ("first_step", tries => tries.First().Number),
            ("proposed", tries => tries.Count()),
            ("accepted", tries => tries.Count(step => step.Accepted))
        );
    }
}
