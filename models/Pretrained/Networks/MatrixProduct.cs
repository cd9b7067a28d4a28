using System.Numerics;
using System.Runtime.CompilerServices;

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

    private static unsafe void Accumulate(
        Span<float> result,
        ReadOnlySpan<float> left,
        ReadOnlySpan<float> right,
        int columns,
        int leftRowStride,
        int leftDepthStride
    )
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
            for (var column = 0; column < columns; column += 2 * Vector<float>.Count)
            {
                for (var row = 0; row < rows; row += RowBlock)
                {
                    var block = resultStart + (row * columns) + column;
                    AccumulateBlock(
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
    private static unsafe void AccumulateBlock(
        float* result,
        float* left,
        float* right,
        nint columns,
        int depth,
        nint leftRowStride,
        nint leftDepthStride
    )
    {
        var lanes = Vector<float>.Count;
        var low0 = Vector.Load(result);
        var high0 = Vector.Load(result + lanes);
        var low1 = Vector.Load(result + columns);
        var high1 = Vector.Load(result + columns + lanes);
        var low2 = Vector.Load(result + (2 * columns));
        var high2 = Vector.Load(result + (2 * columns) + lanes);
        var low3 = Vector.Load(result + (3 * columns));
        var high3 = Vector.Load(result + (3 * columns) + lanes);
        var thirdRow = 2 * leftRowStride;
        var fourthRow = 3 * leftRowStride;
        for (var remaining = depth; remaining > 0; remaining--)
        {
            var low = Vector.Load(right);
            var high = Vector.Load(right + lanes);
            var factor = new Vector<float>(left[0]);
            low0 = Vector.FusedMultiplyAdd(factor, low, low0);
            high0 = Vector.FusedMultiplyAdd(factor, high, high0);
            factor = new Vector<float>(left[leftRowStride]);
            low1 = Vector.FusedMultiplyAdd(factor, low, low1);
            high1 = Vector.FusedMultiplyAdd(factor, high, high1);
            factor = new Vector<float>(left[thirdRow]);
            low2 = Vector.FusedMultiplyAdd(factor, low, low2);
            high2 = Vector.FusedMultiplyAdd(factor, high, high2);
            factor = new Vector<float>(left[fourthRow]);
            low3 = Vector.FusedMultiplyAdd(factor, low, low3);
            high3 = Vector.FusedMultiplyAdd(factor, high, high3);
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
