using Flusion.Hubs.Validation;
using static Flusion.Pipeline.Tests.SmallSubmission;

namespace Flusion.Pipeline.Tests;

public sealed class SubmissionHubTests : IDisposable
{
    private readonly SmallSubmission run = new();

    public void Dispose() => run.Dispose();

    [Theory]
    [InlineData("csv")]
    [InlineData("parquet")]
    public void The_file_has_what_the_hub_lists_and_passes_its_checks(string format)
    {
        var forecast = run.Make($"hub: {{format: {format}}}");

        Assert.EndsWith(format, forecast.Paths[0]);
        Assert.Equal(
            ["change: Pmf", "peak size: Quantile", "peak week: Pmf", "wk inc cases: Quantile", "wk inc cases: Sample"],
            Contents(forecast)
        );
        Assert.Equal(
            [-1, 0, 1],
            Read(forecast)
                .Where(each => each.Task.Target == "wk inc cases")
                .Select(each => each.Task.Horizon.Value)
                .Distinct()
                .Order()
        );
        Assert.Empty(new HubValidator(run.Hub.Root).Validate(forecast.Paths[0]).Failures);
        Assert.Empty(Warnings(forecast));
    }

    [Fact]
    public void The_other_targets_change_nothing_in_the_main_one_and_threads_nothing_at_all()
    {
        var alone = File.ReadAllLines(run.Make("hub: {targets: main}").Paths[0]);
        var all = File.ReadAllLines(run.Make().Paths[0]);

        Assert.Equal(alone[1..], all.Where(line => line.Contains("wk inc cases") && line.Contains("quantile")));
        Assert.Equal(all, File.ReadAllLines(run.Make(threads: 3).Paths[0]));
    }

    [Fact]
    public void Without_a_hub_only_the_main_quantiles_are_made_unless_all_are_asked_for()
    {
        Assert.Equal(["wk inc cases: Quantile"], Contents(run.Make(withHub: false)));
        Assert.Equal(5, Contents(run.Make("hub: {targets: all}", withHub: false)).Count());
    }

    [Fact]
    public void A_round_that_the_hub_lacks_and_missing_metadata_are_only_warnings()
    {
        Assert.Contains("has no round 2024-01-20", Warnings(run.Make(date: "2024-01-20")));

        var forecast = run.Make("team: other");

        Assert.Empty(forecast.Rejected);
        Assert.Contains("model-metadata/other-model.yml", Warnings(forecast));
    }

    [Fact]
    public void A_file_that_the_hub_would_reject_is_put_aside_and_replaces_nothing()
    {
        var path = run.Make().Paths[0];
        var before = File.ReadAllText(path);
        run.Hub.Set(run.Hub.Weekly["output_type"]["quantile"]["value"], "minimum", "900000");

        var forecast = run.Make("seed: 2");

        Assert.DoesNotContain(path, forecast.Paths);
        Assert.Equal("value_col_valid", Assert.Single(Assert.Single(forecast.Rejected).Failures).Check);
        Assert.True(File.Exists(Path.Combine(run.Out, "rejected", "team-model", Path.GetFileName(path))));
        Assert.Equal(before, File.ReadAllText(path));
    }

    [Fact]
    public void Values_above_the_hubs_bound_are_lowered_to_it()
    {
        run.Hub.Set(run.Hub.Weekly["output_type"]["quantile"]["value"], "maximum", "100");

        var forecast = run.Make();

        Assert.Empty(forecast.Rejected);
        Assert.Contains("above the hub's upper bound", Warnings(forecast));
    }

    [Fact]
    public void Another_file_format_replaces_the_rounds_earlier_file()
    {
        var folder = Path.GetDirectoryName(run.Make().Paths[0]);

        run.Make("hub: {format: parquet}");

        Assert.EndsWith(".parquet", Assert.Single(Directory.GetFiles(folder)));
    }

    [Fact]
    public void The_hubs_places_column_names_and_formats_are_followed()
    {
        run.Hub.Set(run.Hub.Weekly["task_ids"]["location"], "optional", """["06", "48"]""");
        run.Hub.Set(run.Hub.Round, "file_format", """["parquet"]""");
        run.Hub.Write("hub-config/tasks.json", run.Hub.Tasks.ToJsonString().Replace("reference_date", "origin_date"));
        run.Hub.Write("hub-config/validations.yml", "");

        var forecast = run.Make();

        Assert.EndsWith(".parquet", forecast.Paths[0]);
        Assert.Contains("does not list them: New York (36)", Warnings(forecast));
    }

    [Fact]
    public void A_data_folder_whose_hub_has_other_targets_is_not_taken_for_the_hub()
    {
        run.Project.Write(
            "data/hub-config/tasks.json",
            run.Hub.Tasks.ToJsonString().Replace("wk inc cases", "wk inc deaths")
        );
        File.Copy(run.Hub.PathTo("hub-config/admin.json"), run.Project.PathTo("data/hub-config/admin.json"));

        Assert.Equal(["wk inc cases: Quantile"], Contents(run.Make(withHub: false)));
    }
}
