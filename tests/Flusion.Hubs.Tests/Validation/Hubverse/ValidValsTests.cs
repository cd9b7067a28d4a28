namespace Flusion.Hubs.Tests;

public sealed class ValidValsTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("06", "0.15000000000000002", "Write 0.15:")]
    [InlineData("06", "0.150", "Write 0.15:")]
    [InlineData("06", "0.2", "Allowed: 0.15, 0.5 and 0.85.")]
    [InlineData("6", "0.15", "Write 06:")]
    public void Ids_are_compared_as_text_and_the_right_text_is_suggested(string place, string level, string fix) =>
        Assert.Contains(fix, hub.Validate(SmallHub.Rows(place, 0, "quantile", $"{level},1")).FailsOnly("valid_vals"));

    [Fact]
    public void Of_a_peak_week_outside_the_season_only_the_date_is_blamed()
    {
        var message = hub.Validate("2024-01-06,peak week,NA,NA,06,pmf,2023-07-01,1").FailsOnly("valid_vals");

        Assert.StartsWith(
            "Line 2: \"2023-07-01\" in column \"output_type_id\" is not allowed for \"peak week\".",
            message
        );
        Assert.DoesNotContain("horizon", message);
        Assert.DoesNotContain("NA", message);
    }

    [Fact]
    public void Values_that_are_allowed_apart_must_be_allowed_together()
    {
        Assert.Contains(
            "\"0\" in column \"horizon\" is not allowed for \"peak size\". Write NA",
            hub.Validate("2024-01-06,peak size,0,NA,06,quantile,0.5,1").FailsOnly("valid_vals")
        );
        Assert.Contains(
            "\"quantile\" in column \"output_type\"",
            hub.Validate("2024-01-06,change,0,2024-01-06,06,quantile,0.5,1").FailsOnly("valid_vals")
        );
    }

    [Fact]
    public void An_unknown_target_is_blamed_alone_and_all_targets_are_offered()
    {
        var result = hub.Validate("2024-01-06,cases,0,2024-01-06,06,quantile,0.5,1").Of("valid_vals");

        Assert.EndsWith("Allowed: wk inc cases, change, peak week and peak size.", Assert.Single(result.Messages));
    }

    [Fact]
    public void A_derived_id_is_checked_only_against_its_own_list()
    {
        hub.Set(hub.Tasks, "derived_task_ids", """["target_end_date"]""");
        hub.Write("hub-config/validations.yml", "");

        var report = hub.Validate(SmallHub.ValidRows().Select(row => row.Replace(",0,2024-01-06", ",0,2030-01-05")));

        Assert.Contains("\"2030-01-05\"", report.FailsOnly("derived_task_id_vals"));
    }
}
