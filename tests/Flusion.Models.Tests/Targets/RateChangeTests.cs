using System.Globalization;
using CsCheck;
using Flusion.Models.Targets;

namespace Flusion.Models.Tests;

public sealed class RateChangeTests
{
    [Theory]
    [InlineData(10, 34, 0, "stable")]
    [InlineData(10, 34, -9, "stable")]
    [InlineData(10, 34, 10, "increase")]
    [InlineData(10, 34, -33, "decrease")]
    [InlineData(10, 34, 34, "large_increase")]
    [InlineData(10, 34, -34, "large_decrease")]
    [InlineData(10, 8, 9, "stable")]
    [InlineData(10, 8, 10, "large_increase")]
    public void A_threshold_belongs_to_the_larger_change_and_stable_comes_first(
        double stable,
        double large,
        double change,
        string category
    ) => Assert.Equal(category, RateChange.Categories[new RateChange(stable, large).CategoryOf(change)]);

    [Fact]
    public void Each_path_is_measured_from_its_own_revised_value()
    {
        var shares = new RateChange(10, 34).Predict(from: [100, 150, 100, 100], to: [100, 150, 120, 50]).Values;

        Assert.Equal([0.25, 0, 0.5, 0.25, 0], shares.Select(share => Math.Round(share, 2)));
        Assert.All(shares, share => Assert.True(share > 0));
    }

    [Fact]
    public void Shares_still_sum_to_1_as_they_are_written() =>
        Gen.Int[0, 1000]
            .Array[2, 30]
            .ForAll(counts =>
            {
                var shares = CategoryShares
                    .Of([.. counts.Select((_, index) => index.Text())], [.. counts.Select(count => (double)count)], _ =>
                        0.00005
                    )
                    .Values;

                Assert.Equal(
                    1,
                    shares.Sum(share => decimal.Parse(share.Text(), NumberStyles.Float, CultureInfo.InvariantCulture))
                );
                Assert.All(shares, share => Assert.True(share > 0));
            });
}
