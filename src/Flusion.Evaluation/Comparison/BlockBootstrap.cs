namespace Flusion.Evaluation;

/// <summary>
/// A confidence interval for a ratio of two sums over rounds. Rounds are drawn in blocks of neighbours, around a
/// circle, because rounds that forecast the same weeks err together.
/// </summary>
internal static class BlockBootstrap
{
    public const double Confidence = 0.95;

    private const int Draws = 4000;

    /// <summary>NaN if the rounds fill fewer than two blocks, which leaves nothing to learn the spread from.</summary>
    /// <param name="rounds">Each round's part of the two sums, in order of time.</param>
    /// <param name="blockLength">The rounds in a block.</param>
    /// <param name="seed">The same seed draws the same rounds.</param>
    public static (double Lower, double Upper) RatioInterval(
        IReadOnlyList<(double Numerator, double Denominator)> rounds,
        int blockLength,
        Seed seed
    )
    {
        if (rounds.Count < 2 * blockLength)
        {
            return (double.NaN, double.NaN);
        }

        var random = seed.CreateRandom();
        var ratios = new double[Draws];
        for (var draw = 0; draw < Draws; draw++)
        {
            var numerator = 0.0;
            var denominator = 0.0;
            var start = 0;
            for (var position = 0; position < rounds.Count; position++)
            {
                start = position % blockLength == 0 ? random.Next(rounds.Count) : start;
                var round = rounds[(start + (position % blockLength)) % rounds.Count];
                (numerator, denominator) = (numerator + round.Numerator, denominator + round.Denominator);
            }

            ratios[draw] = numerator / denominator;
        }

        Array.Sort(ratios);
        return (
            SampleQuantile.OfSorted(ratios, (1 - Confidence) / 2),
            SampleQuantile.OfSorted(ratios, (1 + Confidence) / 2)
        );
    }
}
