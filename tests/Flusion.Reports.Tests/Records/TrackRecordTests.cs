using static Flusion.Reports.Tests.SampleTable;

namespace Flusion.Reports.Tests;

public class TrackRecordTests
{
    // Without any spread, the weighted interval score is the distance from the outcome, 100.
    [Theory]
    [InlineData(110, 120, "the forecast had 50% less error than a flat line")]
    [InlineData(130, 120, "A flat line won. Tried on 6 earlier dates since 9 November 2024, the forecast had 50% more")]
    [InlineData(120.2, 120, "slightly worse than a flat line")]
    [InlineData(100, 100, "too little to tell: the values never changed")]
    public void The_verdict_says_who_won_and_by_how_much(double model, double flat, string expected)
    {
        var record = new TrackRecord(Scores("A", 6, Around(model, 0)), Scores("A", 6, Around(flat, 0)));

        Assert.Contains(expected, record.Verdict(ReportPeriod.Week)[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Three_dates_are_too_few_however_many_series_there_are()
    {
        var scores = Enumerable.Range(0, 10).SelectMany(i => Scores(i.Text(), 3, Around(101))).ToList();

        Assert.Equal(
            ["There is too little to tell: only 120 earlier forecasts could be checked against this table."],
            new TrackRecord(scores, scores).Verdict(ReportPeriod.Week)
        );
    }

    [Fact]
    public void It_tells_how_often_the_ranges_held_and_whether_revised_values_were_used()
    {
        var record = Counties().TrackRecord;

        var verdict = string.Join(' ', record.Verdict(ReportPeriod.Week));

        Assert.Contains("did better in 2 of 2 series", verdict, StringComparison.Ordinal);
        Assert.Contains(
            "held the outcome 50% of the time, and its 50% ranges 50%, so read",
            verdict,
            StringComparison.Ordinal
        );
        Assert.Contains("revised values", verdict, StringComparison.Ordinal);
        Assert.Equal(2, (record with { UsesRevisedValues = false }).Verdict(ReportPeriod.Week).Count);
        Assert.Equal("Quick.", (record with { Caveat = "Quick." }).Verdict(ReportPeriod.Week)[^1]);
    }

    [Fact]
    public void A_total_is_not_added_to_its_parts()
    {
        var record = new TrackRecord(
            [.. Scores("A", 6, Around(110, 0)), .. Scores("All", 6, Around(900, 0))],
            [.. Scores("A", 6, Around(120, 0)), .. Scores("All", 6, Around(120, 0))]
        )
        {
            Totals = [new LocationCode("All")],
        };

        Assert.Equal(0.5, ScorePair.RelativeError(record.CountedPairs()), 9);
    }
}
