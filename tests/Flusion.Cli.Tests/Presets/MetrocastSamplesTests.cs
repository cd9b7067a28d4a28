using System.Text.Json;
using Flusion.IO.Tables;

namespace Flusion.Cli.Tests.Presets;

/// <summary>
/// MetroCast's rules since November 2026, on made-up data: Parquet files of 100 paths, and no quantiles.
/// </summary>
public sealed class MetrocastSamplesTests : IDisposable
{
    private static readonly DateOnly Round = new(2026, 11, 14);
    private static readonly string[] Places = ["denver", "nyc"];

    private readonly TempFolder hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData(false, false, 4)]
    [InlineData(true, false, 4)]
    [InlineData(false, true, 12)]
    [InlineData(true, true, 12)]
    public void A_file_is_valid_with_and_without_horizons(bool hasHorizon, bool toSeasonEnd, int weeks)
    {
        WriteHub(hasHorizon);
        var config = hub.Write(
            "team.yaml",
            "extends: metrocast\n"
                + $"targets: {{Flu ED visits pct: {{samples: {{to_season_end: {(toSeasonEnd ? "true" : "false")}}}}}}}"
        );

        var run = Tool.Succeed(["forecast", "--date", Round.Iso(), .. Options(config)]);

        Assert.Contains("2026-11-14-Local-pretrained.parquet passes the hub's checks", run.Error);
        Assert.Contains("does not list them in this round: \"ILI ED visits pct\"", run.Error);
        var file = ForecastTable.Read(
            hub.PathTo("out/model-output/Local-pretrained/2026-11-14-Local-pretrained.parquet")
        );
        Assert.Equal(Places.Length * weeks * 100, file.RowCount);
    }

    [Fact]
    public void A_backtest_scores_the_paths_of_a_hub_without_horizons()
    {
        WriteHub(hasHorizon: false);
        var truth = hub.PathTo("target-data/latest-data.csv");

        var run = Tool.Succeed([
            "backtest",
            "--from",
            Round.Iso(),
            "--to",
            Round.Iso(),
            "--truth",
            truth,
            .. Options("metrocast"),
        ]);

        Assert.Contains("energy_score", run.Out);
    }

    private static object Optional<T>(IEnumerable<T> values) => new { required = (object)null, optional = values };

    private string[] Options(string config) =>
        ["--config", config, "--data", hub.Root, "--final-data", "--model", "pretrained", "--out", hub.PathTo("out")];

    private void WriteHub(bool hasHorizon)
    {
        var ids = new Dictionary<string, object>
        {
            ["reference_date"] = Optional([Round.Iso()]),
            ["target"] = Optional(["Flu ED visits pct"]),
            ["location"] = Optional(Places),
            ["target_end_date"] = Optional(Enumerable.Range(-1, 13).Select(week => Round.AddDays(7 * week).Iso())),
        };
        if (hasHorizon)
        {
            ids["horizon"] = Optional(Enumerable.Range(0, 12));
        }

        hub.Write(
            "hub-config/tasks.json",
            $$$"""
            {"schema_version": "https://example.org/schemas/v6.0.0/tasks-schema.json",
             "derived_task_ids": ["target_end_date"],
             "rounds": [{"round_id_from_variable": true, "round_id": "reference_date",
              "submissions_due": {"relative_to": "reference_date", "start": -6, "end": 1},
              "model_tasks": [{"task_ids": {{{JsonSerializer.Serialize(ids)}}},
               "output_type": {"sample": {"is_required": true,
                "value": {"type": "double", "minimum": 0, "maximum": 100},
                "output_type_id_params": {"type": "character", "min_samples_per_task": 100, "max_samples_per_task": 100,
                 "compound_taskid_set": ["reference_date", "target", "location"]} } },
               "target_metadata": [{"target_id": "Flu ED visits pct", "time_unit": "week",
                "target_keys": {"target": "Flu ED visits pct"} }]}]}]}
            """
        );
        hub.Write("hub-config/admin.json", """{"file_format": ["parquet"], "timezone": "US/Eastern"}""");
        hub.Write("hub-config/validations.yml", string.Join('\n', SmallHub.Validations.Split('\n')[..3]));
        var rows =
            from place in Places
            from week in Enumerable.Range(-30, 34)
            let percent = 1.5 + Math.Sin(week / 9.0)
            select $"{Round.AddDays(7 * week).Iso()},{place},Flu ED visits pct,{percent.Text("F2")}";
        hub.Write(
            "target-data/latest-data.csv",
            string.Join('\n', rows.Prepend("target_end_date,location,target,observation"))
        );
    }
}
