using Flusion.IO.Runs;
using Flusion.IO.Tests.Fetch;

namespace Flusion.IO.Tests.Runs;

public sealed class ResultFolderTests : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly WarningList log = new();

    private string Root => temp.PathTo("out");

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_forecast_removes_what_the_one_before_wrote_and_it_does_not()
    {
        Forecast("measles", ["forecast.csv", "peaks.csv", "report.html"]);
        File.WriteAllText(Path.Combine(Root, "notes.txt"), "mine");

        Forecast("mumps", ["forecast.csv"]);

        Assert.Equal(["forecast.csv: mumps", "notes.txt: mine"], Contents());
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void Files_without_a_record_are_replaced_only_under_the_names_that_0_2_0_wrote()
    {
        Directory.CreateDirectory(Root);
        Array.ForEach(["forecast.csv", "totals.csv", "report.html"], name =>
            File.WriteAllText(Path.Combine(Root, name), "old")
        );

        Forecast("first", ["forecast.csv", "totals.csv"]);
        Forecast("new", ["forecast.csv", "totals.csv"]);

        Assert.Equal(
            ["flusion-totals.csv: new", "forecast.csv: new", "report.html: old", "totals.csv: old"],
            Contents()
        );
        Assert.Contains(log.Warnings, warning => warning.Contains("report.html is from an earlier run"));
        Assert.Contains(log.Warnings, warning => warning.Contains("totals.csv was not written by Flusion"));
    }

    [Fact]
    public void A_result_that_the_user_has_changed_is_not_removed()
    {
        Forecast("measles", ["forecast.csv", "peaks.csv"]);
        File.WriteAllText(Path.Combine(Root, "peaks.csv"), "with my notes");

        Forecast("mumps", ["forecast.csv"]);

        Assert.Equal(["forecast.csv: mumps", "peaks.csv: with my notes"], Contents());
        Assert.Contains("peaks.csv is from an earlier run", Assert.Single(log.Warnings));
    }

    [Fact]
    public void The_report_of_a_backtest_takes_another_name_only_beside_that_of_a_forecast()
    {
        Forecast("measles", ["forecast.csv"]);
        Backtest("measles");
        Backtest("measles");
        Assert.Equal(["backtest.csv: measles", "forecast.csv: measles", "report.html: measles"], Contents());

        Forecast("measles", ["forecast.csv", "report.html"], content: "forecast");
        Backtest("measles");

        Assert.Contains("report.html: forecast", Contents());
        Assert.Contains("backtest-report.html: measles", Contents());
    }

    [Fact]
    public void The_report_of_a_backtest_stays_beside_a_forecast_of_the_same_table_alone()
    {
        Backtest("measles");
        Forecast("measles", ["forecast.csv"]);
        Assert.Contains("report.html: measles", Contents());

        Forecast("mumps", ["forecast.csv"]);

        Assert.Equal(["backtest.csv: measles", "forecast.csv: mumps"], Contents());
    }

    [Fact]
    public void A_run_that_is_stopped_while_it_writes_leaves_the_earlier_set_whole()
    {
        Forecast("measles", ["forecast.csv", "report.html"]);
        using var stop = new CancellationTokenSource();
        using var folder = new ResultFolder(Root, input: null, log);
        ResultFile[] files = [ResultFile.Text("forecast.csv", "mumps"), new("report.html", _ => stop.Cancel())];

        Assert.Throws<OperationCanceledException>(() => folder.ReplaceForecast(RecordOf("mumps"), files, stop.Token));

        Assert.Equal(["forecast.csv: measles", "report.html: measles"], Contents());
    }

    [UnixTheory]
    [InlineData("table.csv", "out/forecast.csv", "table.csv")]
    [InlineData("linked", "out", "linked/forecast.csv")]
    [InlineData("linked", "out", "linked")]
    public void The_input_is_not_replaced_through_a_link(string link, string target, string input)
    {
        Directory.CreateDirectory(Root);
        File.WriteAllText(Path.Combine(Root, "forecast.csv"), "the table");
        File.CreateSymbolicLink(temp.PathTo(link), target);

        var fault = Assert.Throws<InputException>(() => Forecast("new", ["forecast.csv"], input: temp.PathTo(input)));

        Assert.Equal("would-replace-input", fault.Content.Code);
        Assert.Equal(["forecast.csv: the table"], Contents());
    }

    [Fact]
    public void An_earlier_result_that_is_now_the_input_stays()
    {
        Forecast("measles", ["forecast.csv", "samples.csv"]);

        Forecast("again", ["forecast.csv"], input: Path.Combine(Root, "samples.csv"));

        Assert.Contains("samples.csv: measles", Contents());
    }

    private static RunRecord RecordOf(string table) =>
        new()
        {
            Version = "0",
            Fingerprint = "",
            Inputs = [new InputFile("cases.csv", table)],
        };

    private void Forecast(string table, string[] names, string content = null, string input = null)
    {
        using var folder = new ResultFolder(Root, input, log);
        folder.ReplaceForecast(
            RecordOf(table),
            [.. names.Select(name => ResultFile.Text(name, content ?? table))],
            default
        );
    }

    private void Backtest(string table)
    {
        using var folder = new ResultFolder(Root, input: null, log);
        folder.ReplaceBacktest(
            RecordOf(table),
            [ResultFile.Text("backtest.csv", table), ResultFile.Text("report.html", table)],
            default
        );
    }

    private List<string> Contents() =>
        [
            .. Directory
                .GetFiles(Root)
                .Select(path => $"{Path.GetFileName(path)}: {File.ReadAllText(path)}")
                .Order(StringComparer.Ordinal),
        ];

    private sealed class UnixTheoryAttribute : TheoryAttribute
    {
        public UnixTheoryAttribute() =>
            Skip = OperatingSystem.IsWindows() ? "Links need special rights on Windows." : null;
    }
}
