namespace Flusion.Features.Tests;

public class FeatureTableTests
{
    [Fact]
    public void Training_rows_are_those_in_season_whose_target_is_known()
    {
        // Season weeks 3 to 8, of which week 7 is missing.
        var table = Table.Of("2023-09-30", [1, 2, 3, 4, double.NaN, 6], new SeasonWeek(), new StepAhead());
        var rows = table.TrainingRows(lastStep: 3).ToList();
        var values = table.Series[0].Values;

        Assert.Equal([5, 1, 5, 3, 6, 2], table.Matrix(rows));
        Assert.Equal([values[3] - values[2], values[5] - values[2], values[5] - values[3]], rows.Select(table.Target));
    }

    [Fact]
    public void The_newest_week_can_be_forecast_from_even_out_of_season()
    {
        var table = Table.Of("2023-08-12", [1, 2], new SeasonWeek());

        Assert.Empty(table.TrainingRows(4));
        Assert.Equal([1], table.Newest());
    }

    [Fact]
    public void One_hot_columns_follow_the_data_and_daily_series_stay_out_of_a_weekly_table()
    {
        var round = Make.WeeklyRound("2024-01-06");
        var weeks = Make.WeeksUpTo(round.Cutoff, 1, 2);
        var snapshot = Make.Snapshot(
            round,
            Make.Signal("b", SignalUnit.Rate, ("02", weeks)),
            Make.Signal("a", SignalUnit.Rate, ("01", weeks)),
            Make.Signal("daily", SignalUnit.Rate, ("03", new TimeSeries(round.Cutoff, 1, [1])))
        );
        var table = Table.Of(
            snapshot,
            new OneHot { Of = SeriesTrait.Signal },
            new OneHot { Of = SeriesTrait.Place },
            new LogPopulation()
        );

        Assert.Equal(["signal_a", "signal_b", "place_01", "place_02", "log_population"], table.Names);
        Assert.Equal([0, 1, 0, 1, (float)Math.Log(1e6)], table.Newest());
    }
}
