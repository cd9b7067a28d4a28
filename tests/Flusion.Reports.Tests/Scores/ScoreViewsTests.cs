using Flusion.Evaluation;

namespace Flusion.Reports.Tests;

public class ScoreViewsTests
{
    // The observation is 10. With the levels 0.25, 0.5 and 0.75, WIS is (|error of the median| / 2 + width / 4 + miss)
    // / 1.5.
    private static readonly ModelForecasts Sharp = Model("sharp", 8, 10, 12);
    private static readonly ModelForecasts High = Model("high", 11, 12, 15);

    [Fact]
    public void The_parts_of_a_models_WIS_add_up_to_its_relative_WIS()
    {
        Assert.Equal([1, 0, 0, 1, 2, 0], Values("Parts of the WIS", "relative", Sharp, High));
        Assert.Equal([3, 1, 3, 1], Values("Relative score by horizon", "relative", Sharp, High));
    }

    [Fact]
    public void One_place_and_one_round_are_compared_with_no_other()
    {
        Assert.Empty(Values("Relative score by place", "relative", Sharp, High));
        Assert.Empty(Values("Relative score by round", "relative", Sharp, High));
    }

    [Fact]
    public void Coverage_is_that_of_each_interval_and_the_differential_that_of_each_level()
    {
        Assert.Equal([1, 0], Values("Interval coverage", "coverage", Sharp, High));
        Assert.Equal([-0.25, 0.5, 0.25, 0.75, 0.5, 0.25], Values("One-sided coverage", "differential", Sharp, High));
    }

    [Fact]
    public void One_model_alone_is_compared_with_nothing() =>
        Assert.Equal(
            ["Leaderboard", "Parts of the WIS", "Interval coverage", "One-sided coverage"],
            Views(Sharp).Where(view => !view.IsEmpty).Select(view => view.Title.ToString())
        );

    private static ModelForecasts Model(string id, params double[] quantiles) =>
        new(
            id,
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(horizon => new Forecast(
                        new ForecastTask(
                            Make.Date("2024-01-06"),
                            "cases",
                            new LocationCode("06"),
                            horizon,
                            Make.Date("2024-01-06").AddDays(7 * horizon)
                        ),
                        new QuantilePrediction(new QuantileLevelSet(0.25, 0.5, 0.75), [.. quantiles])
                    )),
            ]
        );

    private static IEnumerable<ReportView> Views(params ModelForecasts[] models)
    {
        var truth = Truth.Of(
            Make.Signal("cases", SignalUnit.Count, ("06", Make.WeeksUpTo(Make.Date("2024-01-13"), 10, 10)))
        );
        var slice = new ScoreSlice("cases", "Natural", new Scorer().Score(models, truth).Scores, "sharp");
        return new ScoreViews(new ScoreSlices([slice], "sharp"), UnitedStates.Geography, ["sharp"]).All();
    }

    private static IEnumerable<double> Values(string title, string column, params ModelForecasts[] models)
    {
        var table = Views(models).OfType<ChartView>().Single(view => view.Title == title).Data;
        return table.Rows.Select(row => Math.Round((double)row[table.Columns.ToList().IndexOf(column)], 9));
    }
}
