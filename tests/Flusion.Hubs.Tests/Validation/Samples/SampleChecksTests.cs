using Flusion.Hubs.Validation;

namespace Flusion.Hubs.Tests;

public sealed class SampleChecksTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void A_sample_is_one_places_path() =>
        Validate(("06", 0, "a b"), ("06", 1, "a b"), ("36", 0, "c d"), ("36", 1, "c d")).Passes();

    [Fact]
    public void Samples_may_be_joint_over_places_too() =>
        Validate(("06", 0, "a b"), ("06", 1, "a b"), ("36", 0, "a b"), ("36", 1, "a b")).Passes();

    [Fact]
    public void A_file_with_one_horizon_does_not_count_as_drawn_by_horizon() =>
        Validate(("06", 0, "a b"), ("36", 0, "c d")).Passes();

    [Fact]
    public void Separate_draws_for_each_horizon_are_too_fine() =>
        Assert.Contains(
            "has a single horizon",
            Validate(("06", 0, "a b"), ("06", 1, "c d")).FailsOnly("spl_compound_taskid_set")
        );

    [Fact]
    public void All_samples_must_be_drawn_in_one_way() =>
        Assert.Contains(
            "sample a fixes reference_date and target,",
            Validate(("06", 0, "a b"), ("06", 1, "a b"), ("36", 0, "a d"), ("36", 1, "a d"))
                .FailsOnly("spl_compound_taskid_set")
        );

    [Fact]
    public void All_samples_cover_the_same_horizons() =>
        Assert.Contains(
            "sample c lacks horizon 1",
            Validate(("06", -1, "a b c"), ("06", 0, "a b c"), ("06", 1, "a b")).FailsOnly("spl_non_compound_tid")
        );

    [Fact]
    public void Every_place_has_the_same_allowed_number()
    {
        Assert.Contains("there is 1 sample", Validate(("06", 0, "a")).FailsOnly("spl_n"));
        Assert.Contains(
            "3 samples for reference_date 2024-01-06, target wk inc cases, location 48",
            Validate(("06", 0, "a b"), ("36", 0, "c d"), ("48", 0, "e f g")).FailsOnly("spl_n")
        );
    }

    [Fact]
    public void An_id_belongs_to_one_model_task()
    {
        hub.Set(
            hub.Round["model_tasks"][3],
            "output_type",
            $$"""{"sample": {{hub.Weekly["output_type"]["sample"].ToJsonString()}}}"""
        );

        var report = hub.Validate([
            .. RowsOf(("06", 0, "a b")),
            "2024-01-06,peak size,NA,NA,06,sample,b,1",
            "2024-01-06,peak size,NA,NA,06,sample,c,1",
        ]);

        Assert.StartsWith("Line 7: sample b is also used", report.FailsOnly("spl_mt_unique"));
    }

    [Fact]
    public void A_derived_id_in_the_compound_set_must_be_fixed_too()
    {
        hub.Set(hub.Tasks, "derived_task_ids", """["target_end_date"]""");
        hub.Set(
            hub.Weekly["output_type"]["sample"]["output_type_id_params"],
            "compound_taskid_set",
            """["reference_date", "target", "location", "target_end_date"]"""
        );

        Assert.Contains(
            "several values of target_end_date",
            Validate(("06", 0, "a b"), ("06", 1, "a b")).FailsOnly("spl_compound_tid")
        );
    }

    private static IEnumerable<string> RowsOf((string Place, int Horizon, string Ids) task) =>
        [
            .. SmallHub.ValidRows(task.Place, task.Horizon),
            .. SmallHub.Rows(task.Place, task.Horizon, "sample", [.. task.Ids.Split(' ').Select(id => $"{id},1")]),
        ];

    private FileReport Validate(params (string Place, int Horizon, string Ids)[] tasks) =>
        hub.Validate(tasks.SelectMany(RowsOf));
}
