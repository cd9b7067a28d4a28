using Flusion.Models.Baselines;

namespace Flusion.Models.Tests.Baselines;

public class SeasonalBinsTests
{
    private static readonly SeasonalBins Model = new(
        new PastSeasons(SeasonalBaselineTests.History(seasons: 7), Make.Snapshot(Make.WeeklyRound("2024-01-06"))),
        [.. Enumerable.Range(0, 20).Select(start => new Bin(start, start + 1))],
        season => SeasonalTargets.WeeksOf(season, EpiCalendar.Mmwr, 40, 20),
        decimals: null
    );

    [Fact]
    public void Every_forecast_sums_to_one_and_rules_nothing_out() =>
        Assert.All(
            [Model.Week(Make.Date("2024-01-13")), Model.PeakSize(), Model.PeakWeek(), Model.Onset(_ => 2)],
            forecast =>
            {
                Assert.Equal(1, forecast.Values.Sum(), 1e-12);
                Assert.True(forecast.Values.Min() > 1e-4);
            }
        );

    [Fact]
    public void The_likeliest_peak_is_where_past_seasons_peaked()
    {
        var weeks = Model.PeakWeek();
        Assert.Equal(
            EpiCalendar.Mmwr.WeekEnd(new Season(2023), 26).Iso(),
            weeks.Categories[weeks.Values.IndexOf(weeks.Values.Max())]
        );
        Assert.InRange(Model.PeakSize().Values[2..9].Sum(), 0.85, 1);
    }

    [Theory]
    [InlineData(2, 0.5 / 8)]
    [InlineData(50, 7.5 / 8)]
    public void No_onset_is_as_likely_as_it_was_frequent(double threshold, double none) =>
        Assert.Equal(none, Model.Onset(_ => threshold).Values[^1], 1e-12);

    [Fact]
    public void Without_thresholds_there_is_no_forecast_of_onset() => Assert.Null(Model.Onset(_ => null));
}
