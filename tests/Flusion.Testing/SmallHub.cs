using System.Text.Json.Nodes;

namespace Flusion.Testing;

/// <summary>A hubverse hub with four targets, three places and two rounds, whose rules a test can change.</summary>
public sealed class SmallHub : IDisposable
{
    public const string Header =
        "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value";
    public const string FileName = "model-output/team-model/2024-01-06-team-model.csv";

    public const string Validations = """
        default:
          validate_model_data:
            horizon_timediff: {fn: opt_check_tbl_horizon_timediff, pkg: hubValidations, args: {t0_colname: reference_date, t1_colname: target_end_date}}
            counts_lt_popn:
              fn: opt_check_tbl_counts_lt_popn
              pkg: hubValidations
              args:
                targets: !expr list(target = 'wk inc cases')
        """;

    private readonly TempFolder temp = new();

    public SmallHub()
    {
        Tasks = JsonNode.Parse(
            $$$"""
            {
              "schema_version": "https://example.org/schemas/v6.0.0/tasks-schema.json",
              "rounds": [{
                "round_id_from_variable": true, "round_id": "reference_date",
                "submissions_due": {"relative_to": "reference_date", "start": -6, "end": -3},
                "model_tasks": [
                  {{{ModelTask("wk inc cases", true, $"{Quantiles}, {Samples}")}}},
                  {{{ModelTask(
                "change",
                true,
                Pmf("large_decrease", "decrease", "stable", "increase", "large_increase")
            )}}},
                  {{{ModelTask(
                "peak week",
                false,
                Pmf([.. Enumerable.Range(0, 12).Select(week => Make.Date("2023-12-09").AddDays(7 * week).Iso())])
            )}}},
                  {{{ModelTask("peak size", false, Quantiles)}}}
                ]
              }]
            }
            """
        );
        Save();
        Write("hub-config/admin.json", """{"file_format": ["csv", "parquet"], "timezone": "US/Eastern"}""");
        Write("hub-config/validations.yml", Validations);
        Write("auxiliary-data/locations.csv", "location,population\n06,1000000\n36,2000000\n48,3000000\n");
        Write("model-metadata/team-model.yml", "team_abbr: team\nmodel_abbr: model\n");
    }

    public string Root => temp.Root;

    public JsonNode Tasks { get; }

    public JsonNode Round => Tasks["rounds"][0];

    /// <summary>The model task of the weekly counts.</summary>
    public JsonNode Weekly => Round["model_tasks"][0];

    private static string Quantiles =>
        """
            "quantile": {"is_required": true, "output_type_id": {"required": [0.15, 0.5, 0.85]}, "value": {"type": "double", "minimum": 0}}
            """;

    private static string Samples =>
        """
            "sample": {"is_required": false, "value": {"type": "integer", "minimum": 0}, "output_type_id_params":
              {"type": "character", "min_samples_per_task": 2, "max_samples_per_task": 100, "compound_taskid_set": ["reference_date", "target", "location"]}}
            """;

    /// <summary>Rows of the weekly counts in the round 2024-01-06, from pairs such as "0.5,12".</summary>
    public static string[] Rows(string place, int horizon, string type, params string[] idsAndValues) =>
        [
            .. idsAndValues.Select(pair =>
                "2024-01-06,wk inc "
                + $"cases,{horizon.Text()},{Make.Date("2024-01-06").AddDays(7 * horizon).Iso()},{place},{type},{pair}"
            ),
        ];

    public static string[] ValidRows(string place = "06", int horizon = 0) =>
        Rows(place, horizon, "quantile", "0.15,1", "0.5,2", "0.85,3");

    public string PathTo(string relativePath) => temp.PathTo(relativePath);

    public string Write(string relativePath, string text) => temp.Write(relativePath, text);

    public string Submit(params IEnumerable<string> rows) => Write(FileName, string.Join('\n', rows.Prepend(Header)));

    /// <summary>Replaces a member of <see cref="Tasks"/> by some JSON, and saves the file.</summary>
    public void Set(JsonNode parent, string name, string json)
    {
        parent[name] = JsonNode.Parse(json);
        Save();
    }

    public void Dispose() => temp.Dispose();

    private static string Pmf(params string[] categories) =>
        $$$"""
            "pmf": {"is_required": true, "output_type_id": {"required": {{{List(
                categories
            )}}}}, "value": {"type": "double", "minimum": 0, "maximum": 1}}
            """;

    private static string ModelTask(string target, bool isWeekly, string outputs) =>
        $$$"""
            {
              "task_ids": {
                "reference_date": {"required": null, "optional": ["2024-01-06", "2024-01-13"]},
                "target": {"required": null, "optional": ["{{{target}}}"]},
                "horizon": {"required": null, "optional": {{{(isWeekly ? "[-1, 0, 1]" : "null")}}}},
                "target_end_date": {"required": null, "optional": {{{(
                isWeekly ? List(["2023-12-30", "2024-01-06", "2024-01-13", "2024-01-20"]) : "null"
            )}}}},
                "location": {"required": null, "optional": ["06", "36", "48"]}
              },
              "output_type": { {{{outputs}}} },
              "target_metadata": [{"target_id": "{{{target}}}", "target_keys": {"target": "{{{target}}}"}}]
            }
            """;

    private static string List(string[] values) => $"[{string.Join(", ", values.Select(value => $"\"{value}\""))}]";

    private void Save() => Write("hub-config/tasks.json", Tasks.ToJsonString());
}
