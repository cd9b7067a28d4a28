namespace Flusion.Features.Tests;

public class NoiseTests
{
    [Fact]
    public void A_steady_trend_has_none()
    {
        double[] straightAfterTheRoot =
        [
            .. Enumerable.Range(1, 12).Select(root => Math.Pow(root, 4) - Standardisation.Guard),
        ];

        Assert.Equal(0, Table.Of("2024-01-06", straightAfterTheRoot, new Noise()).Newest()[0], 1e-7);
    }

    [Fact]
    public void A_zigzag_has_twice_its_height_whatever_the_gaps()
    {
        var table = Table.Of("2024-01-06", [1, 5, 1, 5, double.NaN, 5, 1, 5], new Noise());

        Assert.Equal(2 * (table.Series[0].Values[1] - table.Series[0].Values[0]), table.Newest()[0], 1e-6);
    }

    [Fact]
    public void Two_values_are_too_few() =>
        Assert.Equal([float.NaN], Table.Of("2024-01-06", [1, 5], new Noise()).Newest());
}
