using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class CurveErrorsTests
{
    private static readonly SeasonCurve Observed = Of(10, 20, 50, 30, 10) with { IntensityThreshold = 40 };

    [Fact]
    public void Forecasts_made_after_the_peak_count_only_in_calibration_mode()
    {
        CurveForecastRow[] rows = [.. Rows("m", 1, 20, 30, 40, 10), .. Rows("m", 3, 70, 10), .. Rows("m", 4, 140)];
        Assert.Equal((2, 15), Error(rows, "peak_value"));
        Assert.Equal((3, 40), Error(rows, "peak_value", new() { Mode = EvaluationMode.Calibration }));
    }

    [Fact]
    public void Fitted_values_count_only_in_calibration_mode()
    {
        var rows = Rows("m", 0, 16, 20, 50, 31, 13).Select(row => row with { Origin = Week(3) }).ToList();
        Assert.Equal((1, 2), Error(rows, "curve"));
        Assert.Equal((1, 2), Error(rows, "curve", new() { Mode = EvaluationMode.Calibration }));
        Assert.Equal((1, 1), Error(rows, "one_step"));
        rows[1] = rows[1] with { Value = 60 };
        Assert.Equal((1, 0), Error(rows, "peak_value"));
        Assert.Equal((1, 10), Error(rows, "peak_value", new() { Mode = EvaluationMode.Calibration }));
        Assert.Equal((1, 10), Error(rows, "curve", new() { Mode = EvaluationMode.Calibration }));
    }

    [Fact]
    public void A_feature_that_a_forecast_never_reaches_counts_against_it()
    {
        var rows = Rows("m", 1, 10, 10, 10, 10);
        Assert.Equal((1, 3), Error(rows, "intensity_start"));
        Assert.Equal((1, 1), Error(rows, "intensity_duration"));
        Assert.Equal(1, Table(rows, new() { Features = ["intensity_start"] }).Rows[0].Missed);
    }

    [Theory]
    [InlineData("Sampled", 20)]
    [InlineData("Median", 10)]
    [InlineData("Mean", 5)]
    public void Replicates_count_by_their_weights(string use, double expected)
    {
        // The peaks are 60 and 100, and the mean curve's is 55.
        CurveForecastRow[] rows =
        [
            .. Rows("m", 2, 60, 20, 0).AsReplicate("a", 3),
            .. Rows("m", 2, 40, 100, 0).AsReplicate("b", 1),
        ];
        Assert.Equal((1, expected), Error(rows, "peak_value", new() { Stochastic = Enum.Parse<StochasticUse>(use) }));
    }

    [Theory]
    [InlineData(25, 0)]
    [InlineData(0, 25)]
    [InlineData(9, 16)]
    public void Sampled_errors_between_normals_equal_the_closed_form(double forecastVariance, double observedVariance)
    {
        var observed = Of(10, 50) with
        {
            Estimates = observedVariance > 0 ? [new(10, 0), new(50, observedVariance)] : null,
        };
        var seasons = Seasons(observed, Rows("m", 1, 50).Select(row => row with { Variance = forecastVariance }));
        var options = new ComparisonOptions
        {
            Features = ["one_step"],
            Samples = 2001,
            Measures = ErrorMeasures.Named("mae", "rmse"),
        };
        var errors = CurveErrors.Of(seasons, options, new Workers(1), SilentLog.Instance).Rows[0].Values;
        Assert.Equal(5 * Math.Sqrt(2 / Math.PI), errors[0], 0.02);
        Assert.Equal(5, errors[1], 0.02);
    }

    [Fact]
    public void Methods_are_compared_at_the_prediction_times_that_all_have()
    {
        CurveForecastRow[] rows = [.. Rows("a", 1, 0), .. Rows("a", 2, 48), .. Rows("b", 2, 45)];
        Assert.Equal((1, 2), Error(rows, "one_step"));
        Assert.Equal((2, 11), Error(rows, "one_step", new() { AllOrigins = true }));
    }

    [Fact]
    public void The_random_walk_carries_the_newest_value_forward()
    {
        // It misses the peak by 30 and the three steps by 30, 10 and 10.
        var table = Table(
            Rows("m", 2, 44, 30, 14),
            new() { Features = ["peak_value", "curve"], Measures = ErrorMeasures.Named("rmae") }
        );
        Assert.Equal([0.2, 0.2], table.Rows.Select(row => Math.Round(row.Values[0], 12)));
    }

    [Fact]
    public void Short_forecasts_are_judged_on_the_curve_and_never_on_a_peak_that_they_could_not_reach()
    {
        Assert.Equal(["curve", "one_step"], Table(Rows("m", 1, 20, 50), new()).Rows.Select(row => row.Scope.Feature));
        Assert.Throws<InputException>(() => Error(Rows("m", 1, 20, 50), "peak_value"));
    }

    [Fact]
    public void A_short_method_that_reaches_the_end_only_late_does_not_narrow_the_comparison()
    {
        CurveForecastRow[] rows =
        [
            .. Rows("long", 1, 20, 40, 30, 10),
            .. Rows("long", 3, 30, 10),
            .. Rows("short", 1, 20, 50),
            .. Rows("short", 3, 30, 10),
        ];
        Assert.Equal((2, 5), Error(rows, "peak_value"));
    }

    [Fact]
    public void Dates_between_the_observed_ones_are_refused() =>
        Assert.Contains(
            "same weekday",
            Assert
                .Throws<InputException>(() =>
                    Error(Rows("m", 1, 20).Select(row => row with { Date = row.Date.AddDays(1) }), "curve")
                )
                .Message,
            StringComparison.Ordinal
        );

    private static ErrorTable Table(IEnumerable<CurveForecastRow> rows, ComparisonOptions options) =>
        CurveErrors.Of(Seasons(Observed, rows), options, new Workers(1), SilentLog.Instance);

    private static (int? Count, double Mae) Error(
        IEnumerable<CurveForecastRow> rows,
        string feature,
        ComparisonOptions options = null
    )
    {
        var row = Table(rows, (options ?? new()) with { Features = [feature] }).Rows[0];
        return (row.Count, Math.Round(row.Values[0], 9));
    }
}
