namespace Flusion.Cli.Tests;

public sealed class BacktestTruthTests : IDisposable
{
    private const string Configuration = """
        data: {geography: none}
        signals: {own: {files: [ill.csv], column: ill, places: [Harbour]}}
        targets: {cases: {type: weekly, signal: own, horizons: [0, 1]}}
        models: {flusion: {type: baseline_flat}}
        """;

    private readonly TempFolder folder = new();
    private readonly string data;

    public BacktestTruthTests()
    {
        var weeks = Enumerable.Range(0, 20).Select(week => Make.Date("2023-10-07").AddDays(7 * week));
        data = folder.Write("ill.csv", "week,ill\n" + string.Concat(weeks.Select(week => $"{week.Iso()},10\n")));
    }

    private string Out => Path.Combine(folder.Root, "out");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_with_the_configurations_own_columns_is_its_own_truth()
    {
        var scores = Assert.Single(Tool.ParseCsv(Backtest("--truth", data, "--format", "csv").Out));

        Assert.Equal("2", scores["n"]);
        Assert.Equal("0", scores["mae"]);
    }

    [Theory]
    [InlineData("a,b\n1,2", "Harbour", "holds no observations")]
    [InlineData("week,ill\n2024-01-06,ten", "Harbour", "\"ten\" in column \"ill\"")]
    [InlineData("date,target,location,value\n2024-01-06,deaths,Harbour,1", "Harbour", "only for \"deaths\"")]
    [InlineData("week,ill\n2024-01-06,10", "Harbor", "The nearest is \"Harbour\"")]
    public void A_bad_truth_or_place_is_reported_before_any_fitting(string truth, string place, string message)
    {
        var run = Backtest("--truth", folder.Write("truth.csv", truth), "--locations", place);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(Out));
    }

    private ToolRun Backtest(params string[] options)
    {
        string[] run = ["--config", folder.Write("own.yaml", Configuration), "--data", data, "--final-data"];
        string[] rounds = ["--from", "2024-01-06", "--to", "2024-01-06", "--out", Out];
        return Tool.Run(["backtest", .. run, .. rounds, .. options]);
    }
}
