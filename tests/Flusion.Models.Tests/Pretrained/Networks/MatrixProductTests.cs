using CsCheck;
using Flusion.Models.Pretrained;

namespace Flusion.Models.Tests;

public class MatrixProductTests
{
    [Fact]
    public void Both_products_have_the_very_bits_of_a_plain_loop() =>
        Gen.Select(Gen.Int[1, 4], Gen.Int[1, 40], Gen.Int[1, 3])
            .ForAll(
                (rowBlocks, depth, columnBlocks) =>
                {
                    var rows = rowBlocks * MatrixProduct.RowBlock;
                    var columns = columnBlocks * MatrixProduct.ColumnBlock;
                    var random = new Random(depth);
                    var left = Draw(rows * depth, random);
                    var right = Draw(depth * columns, random);
                    var start = Draw(rows * columns, random);

                    float[] expected = [.. start];
                    for (var cell = 0; cell < expected.Length; cell++)
                    {
                        var (row, column) = Math.DivRem(cell, columns);
                        for (var k = 0; k < depth; k++)
                        {
                            expected[cell] = MathF.FusedMultiplyAdd(
                                left[(row * depth) + k],
                                right[(k * columns) + column],
                                expected[cell]
                            );
                        }
                    }

                    float[] direct = [.. start];
                    MatrixProduct.Add(direct, left, right, columns);
                    Assert.Equal(expected, direct);

                    // Whichever width this machine chose above, both must give the same.
                    float[] usual = [.. start];
                    float[] wide = [.. start];
                    MatrixProduct.Accumulate<UsualLanes>(usual, left, right, columns, depth, 1);
                    MatrixProduct.Accumulate<WideLanes>(wide, left, right, columns, depth, 1);
                    Assert.Equal(expected, usual);
                    Assert.Equal(expected, wide);

                    var transposed = new float[left.Length];
                    MatrixProduct.Transpose(left, depth, transposed);
                    MatrixProduct.AddTransposed(start, transposed, right, columns);
                    Assert.Equal(expected, start);
                },
                count: 20
            );

    [Fact]
    public void Matrices_that_do_not_fit_are_refused() =>
        Assert.Throws<ArgumentException>(() =>
            MatrixProduct.Add(new float[4 * 32], new float[7], new float[2 * 32], 32)
        );

    private static float[] Draw(int count, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => random.NextSingle() - 0.5f)];
}
