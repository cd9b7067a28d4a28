namespace Flusion.Core.Tests.Outcomes;

public class SeasonalTargetsTests
{
    private static readonly DateOnly First = Make.Date("2016-10-08");

    [Theory]
    [InlineData(new[] { 2, 2, 1, 2, 3, 2.0 }, 3)]
    [InlineData(new[] { 2, 2, double.NaN, 2, 2, 1 }, null)]
    [InlineData(new[] { 1, 1.95, 2, 2 }, 1)]
    public void Onset_is_the_first_of_three_rounded_weeks_in_a_row_at_the_threshold(double[] values, int? week) =>
        Assert.Equal(
            week is { } index ? First.AddDays(7 * index) : null,
            SeasonalTargets.Onset(SeasonalTargets.Rounded(Weeks(values), 1), threshold: 2)
        );

    [Fact]
    public void Rounding_can_tie_two_peak_weeks() =>
        Assert.Equal(
            [First, First.AddDays(14)],
            SeasonalTargets.PeakWeeks(SeasonalTargets.Rounded(Weeks(3.14, 2, 3.06), 1))
        );

    [Theory]
    [InlineData(2016, 33)]
    [InlineData(2014, 34)]
    public void A_season_with_week_53_is_a_week_longer(int year, int weeks) =>
        Assert.Equal(weeks, SeasonalTargets.WeeksOf(new Season(year), EpiCalendar.Mmwr, 40, 20).Count);

    private static Observation[] Weeks(params double[] values) => [.. new TimeSeries(First, 7, values).Observed()];
}
