using System.Globalization;

namespace Flusion.Cli.Tests;

public sealed class RealBadValuesTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [ReferenceFact]
    public void Puerto_Rico_s_two_low_weeks_are_not_followed()
    {
        // It reported 371, 19 and 13. The final values are 378, 351 and 655.
        var run = Forecast("--date", "2025-01-04", "--targets", "main", "--model", "quick");

        Assert.Contains("Puerto Rico (72) reports 19 and 13", run.Error);
        Assert.InRange(MedianOf("wk inc flu hosp", "72"), 200, 1000);
    }

    [ReferenceFact]
    public void Wyoming_s_months_of_zeros_are_no_report()
    {
        // The publisher later filled in 0.0439 for the week.
        var run = Forecast("--date", "2025-01-11", "--final-data", "--model", "baseline_flat");

        Assert.Matches(@"Wyoming \(56\) reports 0% .* seems to mean that no report came", run.Error);
        Assert.InRange(MedianOf("wk inc flu prop ed visits", "56"), 0.0439 / 1.5, 0.0439 * 1.5);
    }

    private ToolRun Forecast(params string[] more)
    {
        var config = temp.Write(
            "quick.yaml",
            "extends: default\nmodels: {quick: {like: flusion, model: pretrained}, visits: {model: pretrained}}"
        );
        var data = ReferenceData.PathTo("us");
        return Tool.Succeed(["forecast", "--data", data, "--config", config, "--out", temp.PathTo("out"), .. more]);
    }

    private double MedianOf(string target, string place)
    {
        var file = Directory.GetFiles(temp.PathTo("out/model-output"), "*.csv", SearchOption.AllDirectories).Single();
        var median = Tool.ParseCsv(File.ReadAllText(file))
            .Where(row => row["target"] == target && row["location"] == place)
            .Single(row => row["horizon"] == "0" && row["output_type_id"] == "0.5");
        return double.Parse(median["value"], CultureInfo.InvariantCulture);
    }
}
