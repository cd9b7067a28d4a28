using Microsoft.Data.Analysis;

namespace Flusion.Pipeline.Tests;

public sealed class HubToolsTests : IDisposable
{
    private static readonly DataFrame Truth = DataFrame.LoadCsvFromString("date,location,value\n2024-01-06,06,2");

    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("0.85,3", null)]
    [InlineData("0.85,1", "value_col_non_desc")]
    [InlineData("0.85,3000000", "counts_lt_popn")]
    public void A_frame_gets_the_verdict_that_its_file_would_get(string lastQuantile, string? failedCheck)
    {
        var checks = new HubTools().Validate(Forecasts(lastQuantile), hub.Root);

        var failed = checks.Filter(checks["result"].ElementwiseEquals("fail"))["check"].Cast<string>();
        Assert.Equal(failedCheck is null ? [] : [failedCheck], failed);
        Assert.Equal(["2024-01-06-team-model.csv"], checks["file"].Cast<string>().Distinct());
    }

    [Fact]
    public void A_report_shows_the_models_of_a_frame()
    {
        new HubTools { Threads = 1 }.WriteReport(Forecasts("0.85,3"), Truth, hub.PathTo("report.html"));

        Assert.Equal(["team-model"], WrittenReport.Read(hub.PathTo("report.html")).Models);
    }

    [Fact]
    public void Work_can_be_cancelled()
    {
        var tools = new HubTools { Cancellation = new CancellationToken(canceled: true) };

        Assert.ThrowsAny<OperationCanceledException>(() => tools.Score(Forecasts("0.85,3"), Truth));
    }

    private static DataFrame Forecasts(string lastQuantile)
    {
        var rows = SmallHub
            .Rows("06", 0, "quantile", "0.15,1", "0.5,2", lastQuantile)
            .Select(row => $"team-model,{row}");
        return DataFrame.LoadCsvFromString(string.Join('\n', rows.Prepend($"model_id,{SmallHub.Header}")));
    }
}
