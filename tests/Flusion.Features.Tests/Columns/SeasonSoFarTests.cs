namespace Flusion.Features.Tests;

public class SeasonSoFarTests
{
    [Fact]
    public void Each_measure_matches_a_count_by_hand()
    {
        var table = Table.Of("2024-01-06", [9, 1, 3, 40, double.NaN, 20], new SeasonSoFar());
        var (z, highWeek) = (table.Series[0].Values, Math.Pow(table.Series[0].Standardisation.Divisor, 4));
        const double Sum = 73 + (5 * Standardisation.Guard);

        Assert.Equal(["below_peak", "since_peak", "above_trough", "burden", "burden_ratio"], table.Names);
        Assert.Equal(
            [z[5] - z[3], 2, z[5] - ((z[1] + z[2]) / 2), Sum / highWeek, Sum / (20 + Standardisation.Guard)],
            table.Newest().Select(value => (double)value),
            (expected, actual) => Math.Abs(expected - actual) < 1e-5
        );
    }

    [Theory]
    [InlineData("2023-09-02", 2)]
    [InlineData("2023-09-09", 0)]
    public void The_count_starts_afresh_in_the_fifth_week_of_a_season(string referenceDate, float sincePeak) =>
        Assert.Equal(
            [sincePeak],
            Table.Of(referenceDate, [9, 3, 1], new SeasonSoFar { Measures = [SeasonMeasure.SincePeak] }).Newest()
        );

    [Fact]
    public void A_season_of_zeros_gives_finite_values() =>
        Assert.All(Table.Of("2024-01-06", new double[8], new SeasonSoFar()).Newest(), value =>
            Assert.True(float.IsFinite(value))
        );
}
