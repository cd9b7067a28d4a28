using Flusion.Hubs.Validation;
using Flusion.IO.Text;

namespace Flusion.Hubs.Tests;

public sealed class ExtraChecksTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void An_end_date_a_week_off_is_invalid_and_the_expected_date_is_given() =>
        Assert.Equal(
            "Lines 2-4: target_end_date is 2024-01-13 for reference_date 2024-01-06 and horizon 0. Write 2024-01-06.",
            hub.Validate(SmallHub.ValidRows().Select(row => row.Replace(",0,2024-01-06", ",0,2024-01-13")))
                .FailsOnly("horizon_timediff")
        );

    [Fact]
    public void A_count_must_be_strictly_below_the_population_in_the_named_target_only()
    {
        hub.Validate([
                "2024-01-06,peak size,NA,NA,06,quantile,0.15,1",
                "2024-01-06,peak size,NA,NA,06,quantile,0.5,1",
                "2024-01-06,peak size,NA,NA,06,quantile,0.85,9e9",
                .. SmallHub.Rows("06", 0, "quantile", "0.15,1", "0.5,2", "0.85,999999"),
            ])
            .Passes();

        Assert.StartsWith(
            "Line 4:",
            hub.Validate(SmallHub.Rows("06", 0, "quantile", "0.15,1", "0.5,2", "0.85,1000000"))
                .FailsOnly("counts_lt_popn")
        );
    }

    [Theory]
    [InlineData("list(target = 'wk inc cases')", "system('touch ran')")]
    [InlineData("list(target = 'wk inc cases')", "list(target = paste('wk inc', 'cases'))")]
    [InlineData("fn: opt_check_tbl_counts_lt_popn", "fn: my_own_check")]
    [InlineData("      pkg: hubValidations\n", "      source: check.R\n")]
    [InlineData("targets: !expr", "popn_file_path: ../elsewhere.csv\n        targets: !expr")]
    public void A_check_that_needs_code_or_a_file_outside_the_hub_is_skipped(string usual, string replacement)
    {
        hub.Write("hub-config/validations.yml", SmallHub.Validations.Replace(usual, replacement));

        Assert.Equal(
            Verdict.Skip,
            hub.Validate(SmallHub.Rows("06", 0, "quantile", "0.15,1", "0.5,2", "0.85,9e9")).Of("counts_lt_popn").Verdict
        );
    }

    [Theory]
    [InlineData("cstm_check_tbl_value_max", "max_value: 5000", "values reach 5000.5")]
    [InlineData("cstm_check_tbl_value_max_popn_frac", "popn_frac: 0.005", "at most 0.5% of its place's population")]
    public void A_value_may_equal_an_upper_bound_but_not_exceed_it(string function, string limit, string message)
    {
        WriteBound(function, limit);
        var samples = SmallHub.Rows("06", 0, "sample", "a,9000", "b,1");

        hub.Validate([.. SmallHub.Rows("06", 0, "quantile", "0.15,1", "0.5,2", "0.85,5000"), .. samples]).Passes();
        var failure = hub.Validate(SmallHub.Rows("06", 0, "quantile", "0.15,1", "0.5,2", "0.85,5000.5"))
            .FailsOnly("bound");

        Assert.StartsWith("Line 4:", failure);
        Assert.Contains(message, failure);
    }

    [Theory]
    [InlineData("targets: !expr list(target = 'peak size')", "Skip")]
    [InlineData("targets: !expr list(list(target = 'peak size'), list(location = '06', horizon = 0L))", "Fail")]
    [InlineData("targets: !expr list(list(target = 'peak size'), list(location = '06', horizon = 1))", "Skip")]
    [InlineData("targets: [{target: peak size}, {target: wk inc cases}]", "Fail")]
    [InlineData("output_types: sample", "Pass")]
    [InlineData("output_types: [sample, quantile]", "Fail")]
    [InlineData("output_types: !expr c('sample', 'quantile')", "Fail")]
    public void A_bound_holds_for_the_rows_that_its_arguments_select(string argument, string verdict)
    {
        WriteBound("cstm_check_tbl_value_max", "max_value: 2.5", argument);

        var report = hub.Validate([.. SmallHub.ValidRows(), .. SmallHub.Rows("06", 0, "sample", "a,2", "b,1")]);

        Assert.Equal(verdict, report.Of("bound").Verdict.ToString());
        Assert.Empty(report.LeftToHub);
    }

    [Theory]
    [InlineData("my_own_check", "max_value: 1")]
    [InlineData("cstm_check_tbl_value_max", "max_value: !expr 1 / 4")]
    public void The_verdict_names_a_check_that_is_left_to_the_hub(string function, string argument)
    {
        WriteBound(function, argument);

        Assert.Equal(
            "valid; not checked, since the hub runs R code for that: bound",
            hub.Validate(SmallHub.ValidRows()).Summary
        );
    }

    [Fact]
    public void Comments_in_the_tasks_are_passed_over()
    {
        var tasks = File.ReadAllText(hub.PathTo("hub-config/tasks.json"));
        var commented = tasks.Replace("\"rounds\":", "\n// This season's.\n\"rounds\": /* one */");
        hub.Write("hub-config/tasks.json", commented);

        hub.Validate(SmallHub.ValidRows()).Passes();
    }

    [Fact]
    public void A_rounds_section_replaces_the_default_check_of_the_same_name()
    {
        hub.Write(
            "hub-config/validations.yml",
            SmallHub.Validations
                + """

                2024-01-06:
                  validate_model_data:
                    horizon_timediff:
                      fn: opt_check_tbl_horizon_timediff
                      pkg: hubValidations
                      args: {t0_colname: reference_date, t1_colname: target_end_date, timediff: !expr lubridate::days(1)}
                """
        );

        Assert.EndsWith(
            "Write 2024-01-07.",
            hub.Validate(SmallHub.ValidRows(horizon: 1)).FailsOnly("horizon_timediff")
        );
    }

    [Fact]
    public void A_filter_may_name_several_values_and_columns()
    {
        var filter = RLiteral.Filter(YamlFile.Parse("""list(target = c('a', "b"), location = 'US')""", "test"));

        Assert.Equal(
            ["target a b", "location US"],
            filter.Alternatives.Single().Select(column => $"{column.Key} {string.Join(' ', column)}")
        );
    }

    private void WriteBound(string function, params string[] arguments) =>
        hub.Write(
            "hub-config/validations.yml",
            $"""
            default:
              validate_model_data:
                bound:
                  fn: {function}
                  source: src/validations/R/bounds.R
                  args:
                    {string.Join("\n        ", arguments)}
            """
        );
}
