using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Paths;

/// <summary>
/// Draws standard normal scores that are correlated, over steps and between series, as the past errors were.
/// </summary>
/// <remarks>
/// A draw gives each past origin a random normal weight, the same in every series and step. The weighted sum of a
/// series' errors then has just their covariance with any other's (a multiplier bootstrap), and no matrix between
/// series is ever formed. The prior enters as a few more origins, so it decides where the history is short:
/// <code>
/// score = (Σ weight × error + √PriorOrigins × prior) ÷ √(Σ error² + PriorOrigins)
/// </code>
/// </remarks>
internal sealed class ErrorCopula
{
    /// <summary>The prior counts as much as the errors from this many origins.</summary>
    private const float PriorOrigins = 15;

    /// <summary>The prior's correlation between any two series.</summary>
    private const float PriorBetweenSeries = 0.35f;

    /// <summary>The share of the prior's variance that is new in each step. The rest is a random walk.</summary>
    private const float PriorNoise = 0.05f;

    /// <summary>The correlation between the revisions of two periods, which the same late reports cause.</summary>
    private const float BetweenRevisions = 0.5f;

    // Windows at different places in one long run of normal numbers are uncorrelated, and cost nothing to draw.
    private const int Windows = 1 << 16;

    private readonly Seed seed;
    private readonly int count;
    private readonly float[] normals;
    private readonly float[][] weights;

    /// <param name="seed">The seed of the forecast.</param>
    /// <param name="count">The number of draws.</param>
    public ErrorCopula(Seed seed, int count)
    {
        this.seed = seed;
        this.count = count;
        var random = seed.CreateRandom();
        float[] Draw(int length) => [.. Normal.Samples(random, 0, 1).Take(length).Select(value => (float)value)];
        normals = Draw(Windows + count);
        weights = [.. Enumerable.Range(0, PastErrors.MostOrigins).Select(_ => Draw(count))];
    }

    /// <summary>The scores of each step ahead, from 1. Those of a step do not depend on how many follow.</summary>
    public IEnumerable<float[]> Ahead(LocationCode series, PastErrors past)
    {
        var walk = new float[count];
        for (var ahead = 1; ; ahead++)
        {
            Mix(walk, PriorShock(series, "walk", ahead), share: 1f / ahead);
            var scores = PriorShock(series, "noise", ahead);
            Mix(scores, walk, 1 - PriorNoise);

            var errors = past.At(ahead);
            var scale = 1 / MathF.Sqrt(TensorPrimitives.SumOfSquares<float>(errors) + PriorOrigins);
            TensorPrimitives.Multiply(scores, scale * MathF.Sqrt(PriorOrigins), scores);
            for (var origin = 0; origin < errors.Length; origin++)
            {
                if (errors[origin] != 0)
                {
                    TensorPrimitives.MultiplyAdd(weights[origin], scale * errors[origin], scores, scores);
                }
            }

            yield return scores;
        }
    }

    /// <summary>The scores of a period that is still being reported, this many steps before the newest.</summary>
    public float[] Revision(LocationCode series, int stepsBack)
    {
        var scores = PriorShock(series, "revision", stepsBack);
        Mix(scores, PriorShock(series, "all revisions", 0), BetweenRevisions);
        return scores;
    }

    /// <summary>Replaces a share of the scores' variance with that of other, independent scores.</summary>
    public static void Mix(Span<float> scores, ReadOnlySpan<float> others, float share)
    {
        TensorPrimitives.Multiply(scores, MathF.Sqrt(1 - share), scores);
        TensorPrimitives.MultiplyAdd(others, MathF.Sqrt(share), scores, scores);
    }

    private float[] PriorShock(LocationCode series, string purpose, int step)
    {
        var common = seed.For(purpose).For(step);
        var shock = Window(common.For(series.Value)).ToArray();
        Mix(shock, Window(common), PriorBetweenSeries);
        return shock;
    }

    private ReadOnlySpan<float> Window(Seed place) => normals.AsSpan(place.AsInt32 % Windows, count);
}
