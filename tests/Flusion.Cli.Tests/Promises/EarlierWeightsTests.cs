namespace Flusion.Cli.Tests;

/// <summary>The weights, and the forecasts that are expected of them, were made by release 0.2.0.</summary>
public sealed class EarlierWeightsTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("own", "184 147 228", "160 97 238", "124 55 215")]
    [InlineData("own_tuned", "185 155 220", "168 112 227", "132 60 200")]
    public void Weights_of_format_1_give_the_forecasts_that_they_gave(string model, params string[] expected)
    {
        var weights = Repository.PathTo("tests/Flusion.Cli.Tests/Promises/0.2.0/format-1.weights");
        var config = folder.Write(
            "own.yaml",
            $$$"""
            extends: default
            models:
              own: {type: pretrained, weights: '{{{weights}}}'}
              own_tuned: {like: own, tuning: {passes: 3}}
            """
        );
        var rows =
            from place in Enumerable.Range(0, 2)
            from week in Enumerable.Range(0, 120)
            let cases = Math.Round(((place + 1) * (100 + (80 * Math.Sin(week / 8.3)))) + (week * 37 % 23))
            select $"{Make.Date("2023-01-07").AddDays(7 * week).Iso()},{"AB"[place]},{cases}\n";
        var table = folder.Write("cases.csv", $"date,place,cases\n{string.Concat(rows)}");

        Tool.Succeed(
            "forecast",
            table,
            "--config",
            config,
            "--model",
            model,
            "--steps",
            "10",
            "--no-report",
            "--out",
            folder.PathTo("out")
        );

        var forecasts = Tool.ParseCsv(File.ReadAllText(folder.PathTo("out/forecast.csv")))
            .Where(row => row["series"] == "A" && row["steps_ahead"] is "1" or "4" or "10");
        Assert.Equal(expected, forecasts.Select(row => $"{row["median"]} {row["lower_95"]} {row["upper_95"]}"));
    }
}
