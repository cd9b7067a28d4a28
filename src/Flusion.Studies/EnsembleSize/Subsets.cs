using MathNet.Numerics;

namespace Flusion.Studies.EnsembleSize;

/// <summary>The ensembles of one size that a study tries, each as the rising positions of its members.</summary>
internal static class Subsets
{
    /// <summary>
    /// Every subset in lexical order, or <paramref name="most"/> different ones at random if there are more.
    /// </summary>
    public static List<int[]> Of(int models, int size, int most, Seed seed)
    {
        if (SpecialFunctions.Binomial(models, size) <= most)
        {
            return [.. All(0, models, size)];
        }

        var random = seed.For(size).CreateRandom();
        var positions = Enumerable.Range(0, models).ToArray();
        var drawn = new SortedSet<int[]>(
            Comparer<int[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right))
        );
        while (drawn.Count < most)
        {
            random.Shuffle(positions);
            drawn.Add([.. positions.Take(size).Order()]);
        }

        return [.. drawn];
    }

    private static IEnumerable<int[]> All(int first, int end, int size) =>
        size == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(first, end - first - size + 1)
                .SelectMany(lowest => All(lowest + 1, end, size - 1).Select(int[] (rest) => [lowest, .. rest]));
}
