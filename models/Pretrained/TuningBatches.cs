using MathNet.Numerics;

namespace Flusion.Models.Pretrained;

/// <summary>The order in which a copy of a network sees its examples, and how much it learns from each batch.</summary>
internal static class TuningBatches
{
    public const int Size = 64;

    public static IEnumerable<(int[] Examples, double Rate)> Of(int examples, TuningOptions options, Random random)
    {
        var batches = examples / Size;
        for (var pass = 0; pass < options.Passes; pass++)
        {
            var order = Combinatorics.GeneratePermutation(examples, random);
            for (var batch = 0; batch < batches; batch++)
            {
                var done = (pass + ((double)batch / batches)) / options.Passes;
                yield return (order[(batch * Size)..((batch + 1) * Size)], options.LearningRate * (1 - done));
            }
        }
    }
}
