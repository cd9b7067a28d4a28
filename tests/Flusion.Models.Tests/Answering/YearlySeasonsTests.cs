using Flusion.Models.Answering;
using static Flusion.Models.Tests.MadeForecast;

namespace Flusion.Models.Tests;

public sealed class YearlySeasonsTests
{
    private static readonly DateOnly Newest = MadeForecast.Round.Cutoff;

    [Theory]
    [InlineData(45, 0)]
    [InlineData(80, 1)]
    [InlineData(100, 1)]
    [InlineData(130, 2)]
    public void Parts_of_seasons_at_either_end_are_not_complete(int weeks, int complete) =>
        Assert.Equal(complete, Of(Weeks(weeks, Winter)).Complete(Newest).Count);

    [Fact]
    public void Seasons_need_about_two_years_that_look_alike()
    {
        Assert.True(Of(Weeks(104, Winter)).AreFound);
        Assert.False(Of(Weeks(70, Winter)).AreFound);
        Assert.False(Of([.. Noise(300, 1).Select((shock, week) => 100 + week + (5 * shock))]).AreFound);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(150)]
    [InlineData(183)]
    public void Every_week_lies_in_one_season(int daysLater)
    {
        var seasons = Of(Weeks(200, date => Winter(date.AddDays(-daysLater))));

        Assert.All(Enumerable.Range(-200, 260).Select(MadeForecast.Round.EndDate), week =>
        {
            var (first, last) = seasons.Around(week);
            Assert.InRange(week, first, last);
            Assert.Equal(last.AddDays(7), seasons.Around(last.AddDays(7)).First);
        });
    }

    private static YearlySeasons Of(double[] values) => new(Make.WeeksUpTo(Newest, values));
}
