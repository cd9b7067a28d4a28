using Flusion.Evaluation;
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
        var record = Replayed(Scores("A", 6, Around(model, 0)), Scores("A", 6, Around(flat, 0)));

        Assert.Contains(expected, record.Verdict()[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Three_dates_are_too_few_however_many_series_there_are()
    {
        var scores = Enumerable.Range(0, 10).SelectMany(i => Scores(i.Text(), 3, Around(101))).ToList();

        Assert.Equal(
            "There is too little to tell: only 120 earlier forecasts could be checked against this table.",
            InWords(Replayed(scores, scores))
        );
    }

    [Fact]
    public void It_tells_how_often_the_ranges_held_and_what_was_replayed()
    {
        var record = Counties().Replayed;
        var refitted = record with { Trial = record.Trial with { IsFittedOnce = false, UsesRevisedValues = false } };

        Assert.Matches(
            "beat that line in 2 of 2 series.*held the outcome 50% of the time, and the 50% ranges 50%, so read.*"
                + "too high 100% .*\"flusion\", which made this forecast, "
                + "fitted once on the data up to 9 November 2024.*"
                + "2 of the 20 series.*revised values",
            InWords(record)
        );
        Assert.EndsWith("fitted anew on each date. It covers 2 of the 20 series.", InWords(refitted));
    }

    [Fact]
    public void Forecasts_that_were_made_at_the_time_are_counted_however_few_they_are()
    {
        var record = new TrackRecord(Target(Period.Week), [Scores("A", 1, Around(104))[0]]);

        Assert.Equal(
            "One forecast from one earlier date can now be checked. "
                + "The 95% ranges held the outcome 100% of the time, and the 50% ranges 100%.",
            InWords(record)
        );
    }

    [Fact]
    public void A_total_is_not_added_to_its_parts()
    {
        var all = Series("All", Period.Week, 100);
        var target = Target(Period.Week, all with { Place = all.Place with { Scale = SpatialScale.Nation } });

        var record = new TrackRecord(target, [.. Scores("A", 6, Around(110)), .. Scores("All", 6, Around(900))]);

        Assert.Equal(["A"], record.Counted().Select(score => score.Task.Location.Value).Distinct());
    }

    private static TrackRecord Replayed(IReadOnlyList<TaskScore> model, IReadOnlyList<TaskScore> flatLine) =>
        new(Target(Period.Week), model) { Trial = new Trial("flusion", flatLine) };

    private static string InWords(TrackRecord record) => string.Join(' ', record.Verdict());
}
