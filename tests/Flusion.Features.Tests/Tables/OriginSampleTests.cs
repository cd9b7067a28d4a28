namespace Flusion.Features.Tests;

public class OriginSampleTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    private static readonly TableOptions Related = new()
    {
        Features = [],
        Related = true,
        SeasonWeeks = new(),
    };

    [Fact]
    public void Related_signals_are_learnt_from_unless_the_signals_are_named()
    {
        Assert.Equal(2000, Origins(Related).Count);
        Assert.Equal(1000, Origins(Related with { Signals = [] }).Count);
        Assert.Equal(1000, Origins(Related with { Related = false }).Count);
    }

    [Theory]
    [InlineData(500, 400, 100)]
    [InlineData(1500, 1000, 500)]
    [InlineData(5000, 1000, 1000)]
    public void The_sample_has_the_size_asked_for_and_prefers_the_signal_being_forecast(int most, int own, int other)
    {
        var counts = Origins(Related with { MostOrigins = most })
            .CountBy(origin => origin.Series.Signal)
            .ToDictionary();

        Assert.Equal(own, counts["signal"], 2.0);
        Assert.Equal(other, counts["related"], 2.0);
    }

    [Fact]
    public void A_focus_makes_the_opposite_time_of_year_ten_times_rarer()
    {
        var months = Origins(Related with { MostOrigins = 300, FocusWeeks = 6 })
            .CountBy(origin => origin.Date.Month)
            .ToDictionary();

        Assert.InRange((double)(months[12] + months[1]) / (months[6] + months[7]), 7, 12);
    }

    private static IReadOnlyList<Origin> Origins(TableOptions options)
    {
        var series = Make.WeeksUpTo(Round.Cutoff, Table.Noise(1000));
        var snapshot = Make.Snapshot(
            Round,
            Make.Signal("signal", SignalUnit.Rate, ("A", series)),
            Make.Signal("related", SignalUnit.Rate, ("A", series))
        );
        var catalog = new FeatureCatalog
        {
            Recipes = new Dictionary<string, SignalRecipe>
            {
                ["signal"] = new() { Related = ["related"], Broader = ["absent"] },
            },
        };
        return FeatureTable.Build(catalog, options, snapshot, "signal", Make.Context()).Origins;
    }
}
