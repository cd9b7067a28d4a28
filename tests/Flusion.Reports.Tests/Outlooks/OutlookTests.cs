using static Flusion.Reports.Tests.SampleTable;

namespace Flusion.Reports.Tests;

public class OutlookTests
{
    private const Period Week = Period.Week;

    // Quantiles are even, so the chance of a rise is 0.5 + (1 - newest / median) / (2 * spread).
    [Theory]
    [InlineData(100, 150, 0.2, "VeryLikelyRising")]
    [InlineData(100, 125, 0.4, "LikelyRising")]
    [InlineData(100, 125, 0.8, "Unclear")]
    [InlineData(100, 80, 0.5, "LikelyFalling")]
    [InlineData(100, 50, 0.2, "VeryLikelyFalling")]
    [InlineData(1, 3, 0.1, "Slight")]
    [InlineData(0, 6, 0.1, "VeryLikelyRising")]
    [InlineData(10_000, 10_300, 0.01, "Slight")]
    public void A_trend_needs_both_a_chance_and_a_change_that_matters(
        double newest,
        double median,
        double spread,
        string trend
    ) => Assert.Equal(trend, One(newest, Around(median, spread)).Trend.ToString());

    [Fact]
    public void The_chance_of_a_rise_is_that_of_at_least_one_more_event() =>
        Assert.Equal(0.5 + ((1 - (100.5 / 125)) / 0.8), One(100, Around(125, 0.4)).ChanceOfRise, 6);

    [Theory]
    [InlineData(200, 150, "−25%")]
    [InlineData(2, 6, "+4")]
    public void A_small_count_changes_by_events_and_a_large_one_by_a_percentage(
        double newest,
        double median,
        string text
    ) => Assert.Equal(text, One(newest, Around(median)).Change.ToString());

    [Fact]
    public void A_recovery_from_a_doubtful_dip_is_no_rise_and_a_slight_doubt_is_measured_from_the_value_used()
    {
        var dip = One(5, Around(100), new DoubtMark(Newest, 5, 100, 98));
        var slight = One(95, Around(150), new DoubtMark(Newest, 95, 100, 100));

        Assert.Equal(Trend.InDoubt, dip.Trend);
        Assert.Equal((Trend.VeryLikelyRising, "+50%"), (slight.Trend, slight.Change.ToString()));
    }

    [Fact]
    public void Values_without_a_name_of_their_own_get_a_headline_without_one()
    {
        ReportedSeries[] series = [Series("A", Week, 100), Series("B", Week, 100)];
        var forecasts = series.Select(each => Forecast(each.Place.Name, Week, 0, 1, Around(150)));

        var outlook = Of(new ReportedTarget("t", new Quantity("value", SignalUnit.Count, Week), series), forecasts);

        Assert.Equal(
            "likely to rise in both series",
            OutlookWording.BriefingOf([outlook], PageTerms.OfTable(null)).Headline.ToString()
        );
    }

    [Fact]
    public void An_incomplete_period_is_measured_by_its_estimate()
    {
        var table = Months();

        var outlook = Outlook.Of(table.Main, table.Models[0]);

        Assert.Equal((Make.Date("2025-01-31"), Trend.Unclear), (outlook.Date, outlook.Lead.Trend));
        Assert.StartsWith(
            "Expect about 100 (95% range 81 to 119) in January 2025, "
                + "against an estimated 100 in December 2024 (40 reported so far).",
            OutlookWording.BriefingOf([outlook], PageTerms.OfTable(null)).Paragraphs[0][0].ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_day_is_compared_with_the_same_day_of_the_week()
    {
        var series = Series("A", Period.Day, 100, 101, 102, 103, 104, 20, 21);
        var forecasts = Enumerable.Range(1, 3).Select(step => Forecast("A", Period.Day, 0, step, Around(102)));

        var outlook = Of(Target(Period.Day, series), forecasts);

        Assert.Equal((102, Trend.Unclear), (outlook.Lead.Level, outlook.Lead.Trend));
        Assert.Contains("same day of the week. The newest value is 21, on Saturday 18 January.", InWords(outlook));
    }

    [Fact]
    public void A_total_leads_and_is_not_counted_among_its_parts()
    {
        var all = Series("All", Week, 200);
        ReportedSeries[] series =
        [
            Series("A", Week, 100),
            Series("B", Week, 100),
            all with
            {
                Place = all.Place with { Scale = SpatialScale.Nation },
            },
        ];
        var forecasts = series.Select(each =>
            Forecast(each.Place.Name, Week, 0, 1, Around(1.5 * each.Values[0].Value))
        );

        var outlook = Of(Target(Week, series), forecasts);

        var briefing = OutlookWording.BriefingOf([outlook], PageTerms.Hub);
        Assert.Equal("Cases, All: very likely to rise", briefing.Headline.ToString());
        Assert.Equal(2, Assert.Single(briefing.Trends).Count);
    }

    [Fact]
    public void A_likely_rise_that_is_too_small_to_matter_is_not_called_unclear()
    {
        var outlook = Of(
            Target(Week, Series("Cases", Week, 1000)),
            [Forecast("Cases", Week, 0, 1, Around(1020, 0.04))]
        );

        Assert.Equal(
            "Cases: only a small change",
            OutlookWording.BriefingOf([outlook], PageTerms.Hub).Headline.ToString()
        );
        Assert.EndsWith("The chance of a rise is 74%. The change expected is too small to matter.", InWords(outlook));
    }

    [Fact]
    public void A_long_forecast_tells_of_its_highest_median_and_gives_far_dates_their_year()
    {
        var forecasts = Enumerable
            .Range(1, 52)
            .Select(step => Forecast("A", Week, 0, step, Around(step == 40 ? 1065 : 100)));

        var outlook = Of(Target(Week, Series("A", Week, 100)), forecasts);

        Assert.EndsWith(
            "highest in the week ending 25 October 2025, at about 1,065 (95% range 863 to 1,267). "
                + "At the end of the forecast, in the week ending 17 January 2026, "
                + "expect about 100 (95% range 81 to 119).",
            InWords(outlook)
        );
        Assert.DoesNotContain("highest", InWords(outlook with { IsPeakTold = true }));
    }

    private static string InWords(Outlook outlook) =>
        string.Join(' ', OutlookWording.BriefingOf([outlook], PageTerms.Hub).Paragraphs[0]);

    private static Outlook Of(ReportedTarget target, IEnumerable<Forecast> forecasts) =>
        Outlook.Of(target, new ModelForecasts("Forecast", [.. forecasts]));

    private static SeriesOutlook One(double newest, QuantilePrediction prediction, params DoubtMark[] doubts)
    {
        var marks = doubts.ToLookup(_ => new LocationCode("A"));
        var target = Target(Week, Series("A", Week, newest)) with { Doubts = marks };
        return Of(target, [Forecast("A", Week, 0, 1, prediction)]).Lead;
    }
}
