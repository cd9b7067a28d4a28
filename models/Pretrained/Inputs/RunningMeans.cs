using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flusion.Models.Pretrained;

/// <summary>Weighted means of rows, cell by cell, in which NaN is passed over. Lengths are multiples of 16.</summary>
internal readonly ref struct RunningMeans(Span<float> sums, Span<float> weights)
{
    // What rounding may leave of a weight that was added and taken away again, as a share of it.
    private const float RoundingShare = 1e-4f;

    private readonly Span<Vector<float>> sums = MemoryMarshal.Cast<float, Vector<float>>(sums);
    private readonly Span<Vector<float>> weights = MemoryMarshal.Cast<float, Vector<float>>(weights);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> row, float weight)
    {
        var values = MemoryMarshal.Cast<float, Vector<float>>(row);
        for (var i = 0; i < sums.Length; i++)
        {
            var isKnown = Vector.Equals<float>(values[i], values[i]);
            sums[i] += (values[i] * weight) & isKnown;
            weights[i] += new Vector<float>(weight) & isKnown;
        }
    }

    /// <summary>Writes the means; NaN where no row had a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteTo(Span<float> means)
    {
        var results = MemoryMarshal.Cast<float, Vector<float>>(means);
        for (var i = 0; i < sums.Length; i++)
        {
            results[i] = sums[i] / weights[i];
        }
    }

    /// <summary>Writes the means as they would be without one of the rows that were added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteWithout(ReadOnlySpan<float> row, float weight, Span<float> means)
    {
        var values = MemoryMarshal.Cast<float, Vector<float>>(row);
        var results = MemoryMarshal.Cast<float, Vector<float>>(means);
        for (var i = 0; i < sums.Length; i++)
        {
            var isKnown = Vector.Equals<float>(values[i], values[i]);
            var rest = weights[i] - (new Vector<float>(weight) & isKnown);
            var mean = (sums[i] - ((values[i] * weight) & isKnown)) / rest;
            var hasRest = Vector.GreaterThan<float>(rest, new Vector<float>(RoundingShare * weight));
            results[i] = Vector.ConditionalSelect(hasRest, mean, new Vector<float>(float.NaN));
        }
    }
}
