namespace Flusion.Evaluation;

/// <summary>Tests a difference of mean scores by swapping the two models' scores at random, task by task.</summary>
internal static class PermutationTest
{
    private const int Rounds = 999;
    private const int BitsPerDraw = 32;

    public static double PValue(double[] differences, Random random)
    {
        if (differences.Length == 0 || !Array.TrueForAll(differences, double.IsFinite))
        {
            return double.NaN;
        }

        // A round that ties with the observed sum must count, whatever the rounding.
        var observed = Math.Abs(differences.Sum()) - (1e-12 * differences.Sum(Math.Abs));
        var asExtreme = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var sum = 0.0;
            var swaps = 0u;
            for (var i = 0; i < differences.Length; i++, swaps >>= 1)
            {
                swaps = i % BitsPerDraw == 0 ? (uint)(random.NextDouble() * (1L << BitsPerDraw)) : swaps;
                sum += differences[i] * (1 - (2 * (int)(swaps & 1)));
            }

            asExtreme += Math.Abs(sum) >= observed ? 1 : 0;
        }

        return (1.0 + asExtreme) / (Rounds + 1);
    }
}
