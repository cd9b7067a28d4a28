using Flusion.IO.Tables;

namespace Flusion.Cli.Tests.Commands;

/// <summary>
/// A hub of variants' shares, whose columns are not the usual ones and whose samples span the variants.
/// </summary>
public sealed class OtherHubShapesTests : IDisposable
{
    private const string Header = "nowcast_date,target_date,location,variant,output_type,output_type_id,value";

    private readonly TempFolder temp = new();

    private string secondVariant = "B";

    public OtherHubShapesTests()
    {
        Submit("a-a", firstShare: 0.125);
        Submit("b-b", firstShare: 0.5);
        temp.Write("hub/model-metadata/x-x.yml", "");
    }

    private string Hub => temp.PathTo("hub");

    private string Out => temp.PathTo("out");

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("csv", true)]
    [InlineData("parquet", true)]
    [InlineData("csv", false)]
    [InlineData("parquet", false)]
    public void Converting_keeps_the_hubs_own_columns(string format, bool hasRules)
    {
        WriteRulesIf(hasRules, "location");

        Tool.Succeed("convert", Hub, "--file-format", format, "--out", Out);

        Assert.Equal(Header, HeaderOf($"a-a/2024-10-02-a-a.{format}"));
        WriteRulesIf(true, "location");
        Directory.Delete(Path.Combine(Hub, "model-output"), recursive: true);
        Tool.Succeed("validate", Path.Combine(Out, "model-output", "a-a"), "--hub", Hub);
    }

    [Theory]
    [InlineData(true, "location", 8)]
    [InlineData(false, "location", 8)]
    [InlineData(true, null, 4)]
    public void Pooled_samples_stay_whole(bool hasRules, string? fixedColumn, int samples)
    {
        WriteRulesIf(hasRules, fixedColumn);

        Tool.Succeed("ensemble", Hub, "--method", "linear-pool", "--samples", "4", "--name", "x-x", "--out", Out);

        var path = Path.Combine(Out, "model-output", "x-x", "2024-10-02-x-x.csv");
        var rows = Tool.ParseCsv(File.ReadAllText(path));
        var draws = rows.GroupBy(row => (row["output_type_id"], row["location"], row["target_date"]));
        Assert.Equal(Header, HeaderOf("x-x/2024-10-02-x-x.csv"));
        Assert.Equal(samples, rows.DistinctBy(row => row["output_type_id"]).Count());
        Assert.All(draws, draw => Assert.Equal(1, draw.Sum(row => PlainText.NumberOf(row["value"]))));
        WriteRulesIf(true, fixedColumn);
        Tool.Succeed("validate", path, "--hub", Hub);
    }

    [Fact]
    public void Another_file_format_replaces_the_rounds_earlier_file_but_never_an_original()
    {
        Tool.Succeed("convert", Hub, "--out", Out);
        Tool.Succeed("convert", Hub, "--file-format", "parquet", "--out", Out);
        var inPlace = Tool.Succeed("convert", Hub, "--file-format", "parquet", "--out", Hub);

        Assert.EndsWith(".parquet", Assert.Single(Directory.GetFiles(Path.Combine(Out, "model-output", "a-a"))));
        Assert.Equal(2, Directory.GetFiles(Path.Combine(Hub, "model-output", "a-a")).Length);
        Assert.Contains("The originals", inPlace.Error);
    }

    [Theory]
    [InlineData(true, ",=B,")]
    [InlineData(false, ",'=B,")]
    public void A_name_like_a_formula_stays_text_unless_the_hub_lists_it(bool hasRules, string cell)
    {
        secondVariant = "=B";
        Submit("a-a", firstShare: 0.125);
        WriteRulesIf(hasRules, "location");

        Tool.Succeed("convert", Hub, "--out", Out);
        Tool.Succeed("convert", Out, "--file-format", "parquet", "--out", temp.PathTo("again"));

        Assert.Contains(cell, File.ReadAllText(Path.Combine(Out, "model-output/a-a/2024-10-02-a-a.csv")));
        var readBack = ForecastTable.Read(temp.PathTo("again/model-output/a-a/2024-10-02-a-a.parquet"));
        Assert.Contains("=B", Enumerable.Range(0, readBack.RowCount).Select(row => readBack.Column("variant")[row]));
    }

    private string HeaderOf(string file) =>
        string.Join(
            ',',
            ForecastTable.Read(Path.Combine(Out, "model-output", file)).Columns.Select(column => column.Name)
        );

    private void Submit(string model, double firstShare)
    {
        var lines = new List<string> { Header };
        foreach (var task in new[] { "2024-10-01,MA", "2024-10-02,MA", "2024-10-01,NY", "2024-10-02,NY" })
        {
            for (var sample = 1; sample <= 2; sample++)
            {
                var share = firstShare + (0.125 * sample);
                lines.Add($"2024-10-02,{task},A,sample,s{sample.Text()},{share.Text()}");
                lines.Add($"2024-10-02,{task},{secondVariant},sample,s{sample.Text()},{(1 - share).Text()}");
            }
        }

        temp.Write($"hub/model-output/{model}/2024-10-02-{model}.csv", string.Join('\n', lines));
        temp.Write($"hub/model-metadata/{model}.yml", "");
    }

    /// <param name="condition">Whether the hub is to have rules.</param>
    /// <param name="fixedColumn">What stays the same within a sample, besides the round.</param>
    private void WriteRulesIf(bool condition, string fixedColumn)
    {
        if (!condition)
        {
            return;
        }

        temp.Write("hub/hub-config/admin.json", """{"file_format": ["csv", "parquet"], "timezone": "UTC"}""");
        var compound = fixedColumn is null ? "" : $", \"{fixedColumn}\"";
        temp.Write(
            "hub/hub-config/tasks.json",
            $$"""
            {
              "schema_version": "v5.0.0",
              "rounds": [{
                "round_id_from_variable": true, "round_id": "nowcast_date",
                "submissions_due": {"relative_to": "nowcast_date", "start": -2, "end": 0},
                "model_tasks": [{
                  "task_ids": {
                    "nowcast_date": {"optional": ["2024-10-02"]},
                    "target_date": {"optional": ["2024-10-01", "2024-10-02"]},
                    "location": {"optional": ["MA", "NY"]},
                    "variant": {"optional": ["A", "{{secondVariant}}"]}
                  },
                  "output_type": {"sample": {
                    "is_required": true, "value": {"type": "double"},
                    "output_type_id_params": {
                      "type": "character", "min_samples_per_task": 2, "max_samples_per_task": 4,
                      "compound_taskid_set": ["nowcast_date"{{compound}}]
                    }
                  } },
                  "target_metadata": [{"target_id": "share"}]
                }]
              }]
            }
            """
        );
    }
}
