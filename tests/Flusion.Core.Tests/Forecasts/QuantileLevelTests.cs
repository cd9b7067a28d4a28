namespace Flusion.Core.Tests;

public class QuantileLevelTests
{
    [Fact]
    public void Float_noise_is_neither_written_nor_compared()
    {
        Assert.Equal("0.15", new QuantileLevel(0.05 * 3).ToString());
        Assert.Equal(4, QuantileLevelSet.Standard.IndexOf(new QuantileLevel(0.15000000000000002)));
    }

    [Fact]
    public void The_standard_levels_pair_up_around_the_median()
    {
        Assert.Equal(23, QuantileLevelSet.Standard.Count);
        Assert.Equal(QuantileLevelSet.Standard.Reverse(), QuantileLevelSet.Standard.Select(level => level.Partner));
    }
}
