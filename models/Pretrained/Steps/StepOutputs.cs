using System.Runtime.CompilerServices;

namespace Flusion.Models.Pretrained;

/// <summary>
/// Reads the decoder's outputs as quantiles of the change in the logarithm. The median is a weighted sum of simple
/// forecasts, so that a trend or a season is carried on at any size. Each other level is a positive gap from the next
/// one inwards, so that quantiles cannot cross.
/// </summary>
/// <remarks>The outputs are one for each level, one that widens all gaps, and a weight for each component.</remarks>
internal static class StepOutputs
{
    public const int LevelCount = 11;
    public const int Width = FirstWeight + StepRow.ComponentCount;

    private const int Median = LevelCount / 2;
    private const int Widening = LevelCount;
    private const int FirstWeight = Widening + 1;

    // The components are many and alike, so a step of training must move each weight less than the other outputs.
    private const float WeightUnit = 0.25f;

    public static QuantileLevelSet Levels { get; } = new(0.01, 0.025, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.975, 0.99);

    private static readonly float[] Probabilities = [.. Levels.Select(level => (float)level.Value)];

    /// <summary>How many of the 23 usual levels each level stands for, so that the loss resembles the WIS.</summary>
    private static ReadOnlySpan<float> LevelWeights => [1, 1.7f, 1.8f, 2.5f, 3, 3, 3, 2.5f, 1.8f, 1.7f, 1];

    /// <summary>The standard normal's gaps, from the median outwards.</summary>
    private static ReadOnlySpan<float> NormalGaps => [0, 0.39f, 0.46f, 0.44f, 0.68f, 0.37f];

    /// <summary>Outputs of zero give a normal distribution around no change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(ReadOnlySpan<float> outputs, StepRow row, Span<float> quantiles)
    {
        var components = row.Components;
        var sum = 0f;
        for (var i = 0; i < components.Length; i++)
        {
            sum += outputs[FirstWeight + i] * components[i];
        }

        quantiles[Median] = (row.Scale * outputs[Median]) + (WeightUnit * sum);
        var spread = row.Scale * Positive(outputs[Widening]);
        for (var distance = 1; distance <= Median; distance++)
        {
            var (upper, lower) = (Median + distance, Median - distance);
            quantiles[upper] = quantiles[upper - 1] + (spread * NormalGaps[distance] * Positive(outputs[upper]));
            quantiles[lower] = quantiles[lower + 1] - (spread * NormalGaps[distance] * Positive(outputs[lower]));
        }
    }

    /// <summary>Writes the derivative of the weighted pinball loss by each output, and returns that loss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Loss(ReadOnlySpan<float> outputs, StepRow row, Span<float> gradient)
    {
        var outcome = row.Outcome;
        if (float.IsNaN(outcome))
        {
            gradient.Clear();
            return 0;
        }

        Span<float> quantiles = stackalloc float[LevelCount];
        Span<float> byQuantile = stackalloc float[LevelCount];
        Read(outputs, row, quantiles);
        float loss = 0,
            byMedian = 0,
            byLogSpread = 0;
        for (var level = 0; level < LevelCount; level++)
        {
            // A quantile below the floor is read as zero, which is exactly right if zero is what happened.
            var isExact = outcome <= row.Floor && quantiles[level] < row.Floor;
            var slope = (quantiles[level] > outcome ? 1 : 0) - Probabilities[level];
            byQuantile[level] = isExact ? 0 : slope * LevelWeights[level] * row.Weight;
            loss += byQuantile[level] * (quantiles[level] - outcome);
            byMedian += byQuantile[level];
            byLogSpread += byQuantile[level] * (quantiles[level] - quantiles[Median]);
        }

        // A gap moves its own quantile and all those further out.
        float above = 0,
            below = 0;
        for (var distance = Median; distance >= 1; distance--)
        {
            var (upper, lower) = (Median + distance, Median - distance);
            above += byQuantile[upper];
            below += byQuantile[lower];
            gradient[upper] = above * (quantiles[upper] - quantiles[upper - 1]) * SlopeOfLog(outputs[upper]);
            gradient[lower] = below * (quantiles[lower] - quantiles[lower + 1]) * SlopeOfLog(outputs[lower]);
        }

        gradient[Median] = byMedian * row.Scale;
        gradient[Widening] = byLogSpread * SlopeOfLog(outputs[Widening]);
        var components = row.Components;
        for (var i = 0; i < components.Length; i++)
        {
            gradient[FirstWeight + i] = byMedian * WeightUnit * components[i];
        }

        return loss;
    }

    /// <summary>x + √(x² + 1) is positive and smooth, and is 1 at 0.</summary>
    private static float Positive(float x) => x + MathF.Sqrt((x * x) + 1);

    /// <summary>The derivative of the logarithm of <see cref="Positive"/>.</summary>
    private static float SlopeOfLog(float x) => 1 / MathF.Sqrt((x * x) + 1);
}
