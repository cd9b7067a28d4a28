namespace Flusion.Hubs.Tests;

public sealed class ReqValsTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void One_level_obliges_all() =>
        Assert.Contains(
            "quantile 0.15 and 0.85 is missing",
            hub.Validate(SmallHub.Rows("06", 0, "quantile", "0.5,1")).FailsOnly("req_vals")
        );

    [Fact]
    public void Samples_oblige_the_required_quantiles() =>
        Assert.Contains(
            "no quantile rows",
            hub.Validate(SmallHub.Rows("06", 0, "sample", "a,1", "b,1")).FailsOnly("req_vals")
        );

    [Fact]
    public void An_optional_value_obliges_the_required_values_of_other_columns()
    {
        hub.Set(hub.Weekly["task_ids"], "location", """{"required": ["06", "36"], "optional": ["48"]}""");

        hub.Validate([.. SmallHub.ValidRows("06", 1), .. SmallHub.ValidRows("36", 1)]).Passes();
        var report = hub.Validate([.. SmallHub.ValidRows("48", 1), .. SmallHub.ValidRows("36", 1)]);

        Assert.Contains("horizon 1, target_end_date 2024-01-13, location 06", report.FailsOnly("req_vals"));
        Assert.Single(report.Of("req_vals").Messages);
    }

    [Fact]
    public void An_optional_output_type_for_an_optional_place_obliges_no_other_place()
    {
        hub.Set(hub.Weekly["task_ids"], "location", """{"required": ["06"], "optional": ["48"]}""");

        hub.Validate([
                .. SmallHub.ValidRows("06"),
                .. SmallHub.ValidRows("48"),
                .. SmallHub.Rows("48", 0, "sample", "a,1", "b,1"),
            ])
            .Passes();
    }

    [Fact]
    public void A_model_task_may_be_left_out_unless_all_its_ids_have_required_values()
    {
        var peak = hub.Round["model_tasks"][3]["task_ids"];
        hub.Set(peak, "target", """{"required": ["peak size"], "optional": null}""");
        hub.Validate(SmallHub.ValidRows()).Passes();

        hub.Set(peak, "location", """{"required": ["36"], "optional": ["06"]}""");

        Assert.Contains("target peak size, location 36", hub.Validate(SmallHub.ValidRows()).FailsOnly("req_vals"));
    }

    [Fact]
    public void A_hub_that_requires_a_vast_grid_gets_an_answer_all_the_same()
    {
        var many = $$"""{"required": [{{string.Join(',', Enumerable.Range(0, 500))}}], "optional": null}""";
        hub.Set(hub.Weekly["task_ids"], "a", many);
        hub.Set(hub.Weekly["task_ids"], "b", many);
        var path = hub.Write(SmallHub.FileName, $"a,b,{SmallHub.Header}\n1,1,{SmallHub.ValidRows()[0]}");

        Assert.Contains(
            "At least 9,980 more findings",
            new Validation.HubValidator(hub.Root).Validate(path).FailsOnly("req_vals")
        );
    }
}
