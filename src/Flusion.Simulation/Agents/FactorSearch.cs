using MathNet.Numerics;

namespace Flusion.Simulation.Agents;

/// <summary>One proposal of the search. Step 0 is the start.</summary>
internal sealed record SearchStep(int Number, IReadOnlyList<DiseaseFactor> Factors, double Diversity, bool Accepted);

/// <summary>A Metropolis search for the factors whose halving and doubling gives the most diverse outbreaks.</summary>
internal static class FactorSearch
{
    /// <summary>
    /// Each step swaps one factor for an unused one, and keeps the swap with chance new diversity ÷ old.
    /// </summary>
    /// <param name="size">How many factors to choose; fewer than there are.</param>
    /// <param name="steps">How many swaps to propose.</param>
    /// <param name="diversityOf">Measures a set of factors.</param>
    /// <param name="seed">Decides the start and the proposals.</param>
    public static IEnumerable<SearchStep> Walk(
        int size,
        int steps,
        Func<IReadOnlyList<DiseaseFactor>, double> diversityOf,
        Seed seed
    )
    {
        var random = seed.For("search").CreateRandom();
        IReadOnlyList<DiseaseFactor> start = [.. DiseaseFactor.All.SelectCombination(size, random)];
        var current = new SearchStep(0, start, diversityOf(start), Accepted: true);
        yield return current;
        for (var number = 1; number <= steps; number++)
        {
            var unused = DiseaseFactor.All.Except(current.Factors).ToList();
            var dropped = current.Factors[random.Next(size)];
            var added = unused[random.Next(unused.Count)];
            IReadOnlyList<DiseaseFactor> proposed =
            [
                .. DiseaseFactor.All.Where(factor =>
                    factor == added || (factor != dropped && current.Factors.Contains(factor))
                ),
            ];
            var diversity = diversityOf(proposed);
            var step = new SearchStep(
                number,
                proposed,
                diversity,
                random.NextDouble() * current.Diversity <= diversity
            );
            current = step.Accepted ? step : current;
            yield return step;
        }
    }

    /// <summary>
    /// Measures sets of factors by simulation. Neighbouring sets share a third of their outbreaks, which are run once.
    /// </summary>
    public static Func<IReadOnlyList<DiseaseFactor>, double> BySimulation(
        Population population,
        Scenario baseline,
        Seed seed,
        Workers workers
    )
    {
        var curves = new Dictionary<Disease, double[]>();
        return factors =>
        {
            var variants = baseline.Disease.Variants(factors);
            var missing = variants.Where(variant => !curves.ContainsKey(variant)).ToList();
            var simulated = workers.Map(missing, variant =>
                AgentSimulation.Run("", population, baseline with { Disease = variant }, seed, workers.Cancellation)
            );
            foreach (var (variant, outbreak) in missing.Zip(simulated))
            {
                curves[variant] = outbreak.Hospitalised;
            }

            return OutbreakDiversity.Of(variants.Select(variant => curves[variant]));
        };
    }
}
