namespace Flusion.Hubs.Tests;

public sealed class PredictionChecksTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void Rows_that_differ_only_in_value_are_repeats() =>
        Assert.StartsWith(
            "Lines 3 and 5:",
            hub.Validate([.. SmallHub.ValidRows(), .. SmallHub.Rows("06", 0, "quantile", "0.5,2.5")])
                .FailsOnly("rows_unique")
        );

    [Fact]
    public void Quantiles_may_tie_but_not_fall_by_any_amount()
    {
        hub.Validate(SmallHub.Rows("06", 0, "quantile", "0.85,3", "0.15,1", "0.5,1")).Passes();

        var message = hub.Validate(SmallHub.Rows("06", 0, "quantile", "0.15,1", "0.5,0.999999999999", "0.85,3"))
            .FailsOnly("value_col_non_desc");

        Assert.StartsWith("Line 3: the value falls from 1 at 0.15 to 0.999999999999 at 0.5", message);
    }

    [Fact]
    public void Cdf_ids_are_ordered_as_the_hub_lists_them_and_not_as_text()
    {
        hub.Set(
            hub.Weekly,
            "output_type",
            """{"cdf": {"is_required": true, "output_type_id": {"required": [5, 10, 20]}, "value": {"type": "double"}}}"""
        );

        hub.Validate(SmallHub.Rows("06", 0, "cdf", "10,0.5", "20,0.9", "5,0.1")).Passes();
        hub.Validate(SmallHub.Rows("06", 0, "cdf", "10,0.1", "20,0.5", "5,0.9")).FailsOnly("value_col_non_desc");
    }

    [Theory]
    [InlineData("0.333", "sum to 0.999.")]
    [InlineData("0.33400002", "sum to 1.00000002.")]
    [InlineData("0.33400001", null)]
    public void Probabilities_sum_to_1_within_the_tolerance_of_R(string third, string? problem)
    {
        string[] pairs =
        [
            "large_decrease,0.333",
            "decrease,0.333",
            $"stable,{third}",
            "increase,0",
            "large_increase,0",
        ];

        var report = hub.Validate(pairs.Select(pair => $"2024-01-06,change,0,2024-01-06,06,pmf,{pair}"));

        Assert.Equal(problem is null, report.IsValid);
        Assert.Contains(problem ?? "sum to 1.", report.Of("value_col_sum1").Message);
    }

    [Theory]
    [InlineData("NaN", "not a finite number: NaN")]
    [InlineData("NA", "missing")]
    [InlineData("", "missing")]
    [InlineData("-Inf", "not a finite number")]
    [InlineData("-0.5", "is below 0: -0.5")]
    public void A_value_is_a_finite_number_in_range(string value, string problem) =>
        Assert.Contains(
            problem,
            hub.Validate(SmallHub.Rows("06", 0, "quantile", $"0.15,{value}", "0.5,2", "0.85,3"))
                .FailsOnly("value_col_valid")
        );

    [Fact]
    public void Only_the_output_types_that_ask_for_it_need_whole_numbers()
    {
        var report = hub.Validate([
            .. SmallHub.Rows("06", 0, "quantile", "0.15,0", "0.5,2.5", "0.85,3"),
            .. SmallHub.Rows("06", 0, "sample", "a,1.0", "b,2.5"),
        ]);

        Assert.StartsWith("Line 6: a sample value is not a whole number: 2.5.", report.FailsOnly("value_col_valid"));
    }
}
