namespace Flusion.Cli.Tests.Faults;

public class FormulaInNameTests
{
    [Fact]
    public void Without_a_hub_a_place_named_like_a_formula_stays_text_and_is_scored()
    {
        using var folder = new TempFolder();
        const string Weeks = "date,location,value\n2024-01-06,=1+1,5\n2024-01-13,=1+1,9\n2024-01-20,=1+1,7\n";
        var data = folder.Write("cases.csv", Weeks);
        var truth = folder.Write("truth.csv", Weeks + "2024-01-27,=1+1,8\n");
        var config = folder.Write(
            "own.yaml",
            """
            data: {geography: none}
            signals: {flu: {files: [cases.csv]}}
            targets: {cases: {type: weekly, signal: flu, horizons: [0]}}
            models: {flusion: {type: baseline_flat}}
            """
        );

        Tool.Succeed("forecast", "--config", config, "--data", data, "--out", folder.PathTo("out"));
        var file = Directory.GetFiles(folder.PathTo("out/model-output/Local-flusion")).Single();
        var scores = Tool.Succeed("score", file, "--truth", truth, "--format", "csv").Out;

        Assert.All(Tool.ParseCsv(File.ReadAllText(file)), row => Assert.Equal("'=1+1", row["location"]));
        Assert.Equal("1", Tool.ParseCsv(scores).Single()["n"]);
    }
}
