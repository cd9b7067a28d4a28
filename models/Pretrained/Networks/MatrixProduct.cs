using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flusion.Models.Pretrained;

/// <summary>
/// Products of matrices that are stored row by row. Each cell is summed in one fixed order, in a vector lane of its
/// own, so the result does not depend on the width of the processor's vectors.
/// </summary>
internal static class MatrixProduct
{
    /// <summary>The rows of a result must be a multiple of this.</summary>
    public const int RowBlock = 4;

    /// <summary>The columns of a result must be a multiple of this, which is two of the widest vectors.</summary>
    public const int ColumnBlock = 32;

    /// <summary>result += left × right, where the result has <paramref name="columns"/> columns.</summary>
    public static void Add(Span<float> result, ReadOnlySpan<float> left, ReadOnlySpan<float> right, int columns)
    {
        var depth = right.Length / columns;
        Accumulate(result, left, right, columns, leftRowStride: depth, leftDepthStride: 1);
    }

    /// <summary>result += leftᵀ × right, where the result has <paramref name="columns"/> columns.</summary>
    public static void AddTransposed(
        Span<float> result,
        ReadOnlySpan<float> left,
        ReadOnlySpan<float> right,
        int columns
    )
    {
        var rows = result.Length / columns;
        Accumulate(result, left, right, columns, leftRowStride: 1, leftDepthStride: rows);
    }

    /// <summary>Writes the transpose of a matrix with <paramref name="columns"/> columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Transpose(ReadOnlySpan<float> matrix, int columns, Span<float> transposed)
    {
        var rows = matrix.Length / columns;
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                transposed[(column * rows) + row] = matrix[(row * columns) + column];
            }
        }
    }

    private static void Accumulate(
        Span<float> result,
        ReadOnlySpan<float> left,
        ReadOnlySpan<float> right,
        int columns,
        int leftRowStride,
        int leftDepthStride
    )
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Accumulate<WideLanes>(result, left, right, columns, leftRowStride, leftDepthStride);
        }
        else
        {
            Accumulate<UsualLanes>(result, left, right, columns, leftRowStride, leftDepthStride);
        }
    }

    internal static unsafe void Accumulate<TLanes>(
        Span<float> result,
        ReadOnlySpan<float> left,
        ReadOnlySpan<float> right,
        int columns,
        int leftRowStride,
        int leftDepthStride
    )
        where TLanes : struct, ILanes<TLanes>
    {
        var rows = result.Length / columns;
        var depth = right.Length / columns;
        if (rows % RowBlock != 0 || columns % ColumnBlock != 0 || left.Length != rows * depth)
        {
            throw new ArgumentException($"The matrices do not fit a result of {rows} by {columns}.", nameof(result));
        }

        fixed (
            float* resultStart = result,
                leftStart = left,
                rightStart = right
        )
        {
            for (var column = 0; column < columns; column += 2 * TLanes.Count)
            {
                for (var row = 0; row < rows; row += RowBlock)
                {
                    var block = resultStart + (row * columns) + column;
                    AccumulateBlock<TLanes>(
                        block,
                        leftStart + (row * leftRowStride),
                        rightStart + column,
                        columns,
                        depth,
                        leftRowStride,
                        leftDepthStride
                    );
                }
            }
        }
    }

    /// <summary>Four rows by two vectors of the result, which stay in registers until they are complete.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void AccumulateBlock<TLanes>(
        float* result,
        float* left,
        float* right,
        nint columns,
        int depth,
        nint leftRowStride,
        nint leftDepthStride
    )
        where TLanes : struct, ILanes<TLanes>
    {
        var lanes = TLanes.Count;
        var low0 = TLanes.Load(result);
        var high0 = TLanes.Load(result + lanes);
        var low1 = TLanes.Load(result + columns);
        var high1 = TLanes.Load(result + columns + lanes);
        var low2 = TLanes.Load(result + (2 * columns));
        var high2 = TLanes.Load(result + (2 * columns) + lanes);
        var low3 = TLanes.Load(result + (3 * columns));
        var high3 = TLanes.Load(result + (3 * columns) + lanes);
        var thirdRow = 2 * leftRowStride;
        var fourthRow = 3 * leftRowStride;
        for (var remaining = depth; remaining > 0; remaining--)
        {
            var low = TLanes.Load(right);
            var high = TLanes.Load(right + lanes);
            var factor = TLanes.Repeat(left[0]);
            low0 = TLanes.MultiplyAdd(factor, low, low0);
            high0 = TLanes.MultiplyAdd(factor, high, high0);
            factor = TLanes.Repeat(left[leftRowStride]);
            low1 = TLanes.MultiplyAdd(factor, low, low1);
            high1 = TLanes.MultiplyAdd(factor, high, high1);
            factor = TLanes.Repeat(left[thirdRow]);
            low2 = TLanes.MultiplyAdd(factor, low, low2);
            high2 = TLanes.MultiplyAdd(factor, high, high2);
            factor = TLanes.Repeat(left[fourthRow]);
            low3 = TLanes.MultiplyAdd(factor, low, low3);
            high3 = TLanes.MultiplyAdd(factor, high, high3);
            left += leftDepthStride;
            right += columns;
        }

        low0.Store(result);
        high0.Store(result + lanes);
        low1.Store(result + columns);
        high1.Store(result + columns + lanes);
        low2.Store(result + (2 * columns));
        high2.Store(result + (2 * columns) + lanes);
        low3.Store(result + (3 * columns));
        high3.Store(result + (3 * columns) + lanes);
    }
}
