using Flusion.Hubs.Rules;

namespace Flusion.IO.Tests;

public sealed class HubConfigurationTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void Each_value_of_the_round_column_is_a_round()
    {
        var read = HubConfiguration.Read(hub.Root);

        Assert.Equal(["2024-01-06", "2024-01-13"], read.RoundIds);
        Assert.Null(read.FindRound("2024-01-20"));
        Assert.Equal(SmallHub.Header.Split(','), read.FindRound("2024-01-13").Columns);
    }

    [Theory]
    [InlineData("reference_date", "date")]
    [InlineData("horizon", "integer")]
    [InlineData("location", "character")]
    [InlineData("output_type_id", "character")]
    [InlineData("value", "double")]
    public void A_column_has_the_simplest_type_that_holds_its_values(string column, string type) =>
        Assert.Equal(type, HubConfiguration.Read(hub.Root).TypeOf(column).Name());

    [Fact]
    public void Levels_alone_make_the_ids_numbers_unless_the_hub_says_otherwise()
    {
        hub.Set(hub.Round, "model_tasks", $"[{hub.Round["model_tasks"][3].ToJsonString()}]");
        Assert.Equal(ColumnType.Double, HubConfiguration.Read(hub.Root).TypeOf("output_type_id"));

        hub.Set(hub.Tasks, "output_type_id_datatype", "\"character\"");
        Assert.Equal(ColumnType.Character, HubConfiguration.Read(hub.Root).TypeOf("output_type_id"));
    }

    [Fact]
    public void Before_version_4_a_type_is_required_if_it_has_required_ids()
    {
        hub.Set(hub.Tasks, "schema_version", "\"v3.0.0\"");
        hub.Set(
            hub.Weekly,
            "output_type",
            """
            {"quantile": {"output_type_id": {"required": [0.5], "optional": [0.25, 0.75]}, "value": {"type": "double"}},
             "mean": {"output_type_id": {"required": null, "optional": ["NA"]}, "value": {"type": "double"}}}
            """
        );

        var task = HubConfiguration.Read(hub.Root).Rounds[0].ModelTasks[0];

        Assert.Equal([true, false], task.Outputs.Select(output => output.IsRequired));
        Assert.Equal(["0.25", "0.5", "0.75"], task.Outputs[0].Ids.All);
        Assert.True(task.Outputs[1].Ids.Allows(null));
    }

    [Fact]
    public void A_rounds_own_derived_ids_and_formats_replace_the_hubs()
    {
        hub.Set(hub.Tasks, "derived_task_ids", """["horizon"]""");
        Assert.Equal(["horizon"], HubConfiguration.Read(hub.Root).Rounds[0].DerivedTaskIds);

        hub.Set(hub.Round, "derived_task_ids", """["target_end_date"]""");
        hub.Set(hub.Round, "file_format", """["arrow"]""");
        var round = HubConfiguration.Read(hub.Root).Rounds[0];

        Assert.Equal(["target_end_date"], round.DerivedTaskIds);
        Assert.Equal(["arrow"], round.FileFormats);
    }

    [Theory]
    [InlineData("round_id", "\"origin_date\"", "rounds[0].round_id is \"origin_date\"")]
    [InlineData("model_tasks", "[]", "rounds[0].model_tasks is empty")]
    [InlineData("model_tasks", "[{}]", "rounds[0].model_tasks[0] lacks \"task_ids\"")]
    [InlineData("submissions_due", """{"start": "soon", "end": "2024-01-01"}""", "submissions_due.start is \"soon\"")]
    [InlineData("round_id_from_variable", "1", "must be true or false")]
    public void A_fault_is_named_by_its_path(string member, string json, string problem)
    {
        hub.Set(hub.Round, member, json);

        Assert.Contains(problem, Assert.Throws<InputException>(() => HubConfiguration.Read(hub.Root)).Problem);
    }

    [Theory]
    [InlineData("{\n\"rounds\": [,", "line 2")]
    [InlineData("""{"schema_version": "v7.0.0"}""", "only versions 2 to 6")]
    [InlineData("[]", "must be an object")]
    public void A_file_that_is_no_configuration_is_refused(string text, string problem)
    {
        hub.Write("hub-config/tasks.json", text);

        Assert.Contains(problem, Assert.Throws<InputException>(() => HubConfiguration.Read(hub.Root)).Problem);
    }

    [Fact]
    public void A_round_may_be_defined_only_once()
    {
        hub.Set(hub.Tasks, "rounds", $"[{hub.Round.ToJsonString()}, {hub.Round.ToJsonString()}]");

        Assert.Contains(
            "2024-01-06 a second time",
            Assert.Throws<InputException>(() => HubConfiguration.Read(hub.Root)).Problem
        );
    }
}
