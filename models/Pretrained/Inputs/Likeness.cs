using System.Runtime.CompilerServices;

namespace Flusion.Models.Pretrained;

/// <summary>Measures of rows of logarithms, in which NaN is passed over. A measure of nothing is NaN.</summary>
internal static class Likeness
{
    // It draws a correlation from few or tiny changes towards zero.
    private const float PriorSquares = 0.02f;

    /// <summary>The mean size of the changes over a span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float MeanChange(ReadOnlySpan<float> logs, int span)
    {
        var (sum, count) = (0f, 0);
        for (var i = 0; i + span < logs.Length; i++)
        {
            var change = logs[i] - logs[i + span];
            if (!float.IsNaN(change))
            {
                sum += Math.Abs(change);
                count++;
            }
        }

        return sum / count;
    }

    /// <summary>The correlation of two rows' changes over a span, and the number of changes that it rests on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (float Correlation, int Count) OfChanges(
        ReadOnlySpan<float> first,
        ReadOnlySpan<float> second,
        int span
    )
    {
        float products = 0,
            firstSquares = PriorSquares,
            secondSquares = PriorSquares;
        var count = 0;
        for (var i = 0; i + span < first.Length; i++)
        {
            var firstChange = first[i] - first[i + span];
            var secondChange = second[i] - second[i + span];
            if (!float.IsNaN(firstChange + secondChange))
            {
                products += firstChange * secondChange;
                firstSquares += firstChange * firstChange;
                secondSquares += secondChange * secondChange;
                count++;
            }
        }

        return (products / MathF.Sqrt(firstSquares * secondSquares), count);
    }

    /// <summary>The standard deviation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Deviation(ReadOnlySpan<float> logs)
    {
        float sum = 0,
            squares = 0,
            count = 0;
        foreach (var log in logs)
        {
            if (!float.IsNaN(log))
            {
                sum += log;
                squares += log * log;
                count++;
            }
        }

        return MathF.Sqrt(Math.Max(0, squares - (sum * sum / count)) / (count - 1));
    }
}
