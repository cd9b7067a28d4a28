using Flusion.Models.Answering;

namespace Flusion.Models.Tests;

public sealed class EndemicChannelTests
{
    private static readonly DateOnly January = Make.Date("2024-01-31");

    [Fact]
    public void The_limit_is_two_standard_deviations_above_the_mean_of_the_same_month() =>
        Assert.Equal(new UsualRange(0, 20, 40), Channel(ChannelMethod.Mean, 10, 20, 30).At(January));

    [Fact]
    public void Quartiles_can_take_its_place() =>
        Assert.Equal(new UsualRange(15, 20, 25), Channel(ChannelMethod.Quartiles, 10, 20, 30).At(January));

    [Fact]
    public void The_geometric_channel_uses_Students_t()
    {
        var range = Channel(ChannelMethod.Geometric, 9, 19, 39).At(January)!.Value;

        Assert.Equal(19, range.Centre, 9);
        Assert.Equal(19 * Math.Exp(4.302653 * Math.Log(2) / Math.Sqrt(3)), range.Upper, 3);
    }

    [Fact]
    public void It_takes_from_three_to_seven_years_and_is_at_least_one_case()
    {
        Assert.Null(Channel(ChannelMethod.Mean, 10, double.NaN, 30).At(January));
        Assert.Equal(1, Channel(ChannelMethod.Mean, 900, 0, 0, 0, 0, 0, 0, 0).At(January)?.Upper);
    }

    [Fact]
    public void Weeks_are_pooled_with_two_on_each_side()
    {
        var values = Enumerable.Range(0, 170).Select(week => (double)week).ToArray();
        var series = Make.WeeksUpTo(Make.Date("2024-01-06"), values);
        double[] pooled = [116, 117, 118, 119, 120, 64, 65, 66, 67, 68, 11, 12, 13, 14, 15];
        var mean = pooled.Average();

        var range = new EndemicChannel(series, ChannelMethod.Mean, isCount: true).At(Make.Date("2024-01-13"));

        Assert.Equal(
            mean + (2 * Math.Sqrt(pooled.Sum(value => Math.Pow(value - mean, 2)) / 14)),
            range!.Value.Upper,
            9
        );
    }

    /// <summary>Years of months that end in December 2023, with these Januaries and 500 in every other month.</summary>
    private static EndemicChannel Channel(ChannelMethod method, params double[] januaries)
    {
        double[] values = [.. januaries.SelectMany(january => Enumerable.Repeat(500.0, 11).Prepend(january))];
        return new(new TimeSeries(January.AddYears(-januaries.Length), Period.Month, values), method, isCount: true);
    }
}
