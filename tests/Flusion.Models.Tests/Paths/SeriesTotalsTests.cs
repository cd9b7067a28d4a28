using Flusion.Models.Paths;

namespace Flusion.Models.Tests;

public sealed class SeriesTotalsTests
{
    private const double Gap = double.NaN;
    private static readonly DateOnly Newest = Make.Date("2024-01-06");

    [Fact]
    public void A_sum_has_a_gap_only_where_a_large_part_has_one()
    {
        var sum = SeriesTotals.Sum([Weeks(100, 100, Gap, 100), Weeks(1, Gap, 1, 1), Weeks(50)], Newest);

        Assert.Equal([101, 100, Gap, 151], sum.Values.ToArray());
    }

    [Theory]
    [InlineData(300, true)]
    [InlineData(302, true)]
    [InlineData(320, false)]
    public void A_total_adds_up_but_for_rounding(double total, bool addsUp) =>
        Assert.Equal(
            addsUp,
            SeriesTotals.AddsUp(Weeks(total, 9999, total), [Weeks(100, Gap, 100), Weeks(200, 200, 200)])
        );

    private static TimeSeries Weeks(params double[] values) => Make.WeeksUpTo(Newest, values);
}
