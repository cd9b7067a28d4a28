using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flusion.Models.Pretrained;

/// <summary>
/// Reads a network's outputs as quantiles that cannot cross: one output is the median, and each other is the gap to the
/// next level inwards. Outputs are ordered by level and then by step, so one vector holds a level at all steps.
/// </summary>
internal static class EightStepOutputs
{
    public const int Steps = 8;

    /// <summary>The outputs that a network has. The last few only fill up a block of columns.</summary>
    public const int Width = 96;

    private const int LevelCount = 11;
    private const int Median = LevelCount / 2;

    /// <summary>How many of the 23 usual levels each level stands for, so that the loss resembles the WIS.</summary>
    private static readonly float[] LevelWeights = [1, 1.7f, 1.8f, 2.5f, 3, 3, 3, 2.5f, 1.8f, 1.7f, 1];

    /// <summary>The standard normal's gap from each level to the next one inwards.</summary>
    private static readonly float[] NormalGaps =
    [
        0.37f,
        0.68f,
        0.44f,
        0.46f,
        0.39f,
        0,
        0.39f,
        0.46f,
        0.44f,
        0.68f,
        0.37f,
    ];

    /// <summary>Hubs ask mostly for four steps, and the errors of later ones are larger.</summary>
    private static readonly Vector256<float> StepWeights = Vector256.Create(1.2f, 1, 1, 1, 0.5f, 0.3f, 0.15f, 0.15f);

    private static readonly Vector256<float> RootOfStep = Vector256.Sqrt(Vector256.Create(1f, 2, 3, 4, 5, 6, 7, 8));

    public static QuantileLevelSet Levels { get; } = new(0.01, 0.025, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.975, 0.99);

    /// <summary>
    /// Writes the quantiles, in the order of the outputs. Outputs of zero give a standard random walk.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(ReadOnlySpan<float> outputs, Span<float> quantiles)
    {
        var upper = RootOfStep * LevelOf(outputs, Median);
        var lower = upper;
        upper.CopyTo(quantiles[(Median * Steps)..]);
        for (var distance = 1; distance <= Median; distance++)
        {
            upper += GapAt(outputs, Median + distance);
            lower -= GapAt(outputs, Median - distance);
            upper.CopyTo(quantiles[((Median + distance) * Steps)..]);
            lower.CopyTo(quantiles[((Median - distance) * Steps)..]);
        }
    }

    /// <summary>Writes the derivative of the weighted pinball loss by each output, and returns that loss.</summary>
    /// <param name="outputs">The network's outputs for one example.</param>
    /// <param name="example">What happened.</param>
    /// <param name="gradient">As long as the outputs.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Loss(ReadOnlySpan<float> outputs, in EightStepAnswer example, Span<float> gradient)
    {
        Span<float> quantiles = stackalloc float[Width];
        Read(outputs, quantiles);
        var isKnown = Vector256.Equals(example.Changes, example.Changes);
        var changes = example.Changes & isKnown;
        var stepWeights = (StepWeights * example.Weight) & isKnown;
        var floor = Vector256.Create(example.Floor);
        var isAtFloor = Vector256.LessThanOrEqual(changes, floor);

        var loss = Vector256<float>.Zero;
        Span<Vector256<float>> byQuantile = stackalloc Vector256<float>[LevelCount];
        for (var level = 0; level < LevelCount; level++)
        {
            // A quantile below the floor is read as zero, which is exactly right if zero is what happened.
            var quantile = LevelOf(quantiles, level);
            var isExact = isAtFloor & Vector256.LessThan(quantile, floor);
            var isAbove = Vector256.GreaterThan(quantile, changes) & Vector256<float>.One;
            var slope = (isAbove - Vector256.Create((float)Levels.Values[level])) * stepWeights * LevelWeights[level];
            byQuantile[level] = Vector256.AndNot(slope, isExact);
            loss += byQuantile[level] * (quantile - changes);
        }

        // A gap moves its own quantile and all those further out.
        var above = Vector256<float>.Zero;
        var below = Vector256<float>.Zero;
        for (var distance = Median; distance >= 1; distance--)
        {
            above += byQuantile[Median + distance];
            below += byQuantile[Median - distance];
            (above * GapSlopeAt(outputs, Median + distance)).CopyTo(gradient[((Median + distance) * Steps)..]);
            (-below * GapSlopeAt(outputs, Median - distance)).CopyTo(gradient[((Median - distance) * Steps)..]);
        }

        ((above + below + byQuantile[Median]) * RootOfStep).CopyTo(gradient[(Median * Steps)..]);
        return Vector256.Sum(loss);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> LevelOf(ReadOnlySpan<float> values, int level) =>
        Vector256.Create(values[(level * Steps)..]);

    /// <summary>x + √(x² + 1) is positive and smooth, and is 1 at 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> GapAt(ReadOnlySpan<float> outputs, int level)
    {
        var x = LevelOf(outputs, level);
        return (x + Vector256.Sqrt((x * x) + Vector256<float>.One)) * RootOfStep * NormalGaps[level];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> GapSlopeAt(ReadOnlySpan<float> outputs, int level)
    {
        var x = LevelOf(outputs, level);
        return GapAt(outputs, level) / Vector256.Sqrt((x * x) + Vector256<float>.One);
    }
}
