using Microsoft.Data.Analysis;

namespace Flusion.Pipeline.Tests;

public sealed class CaseTableTests : IDisposable
{
    private static readonly int[] Weeks = [.. Enumerable.Range(0, 12)];

    private readonly TempFolder folder = new();

    private static DataFrame Wide =>
        new(
            new DateTimeDataFrameColumn("Woche", Weeks.Select(week => new DateTime(2024, 1, 7).AddDays(7 * week))),
            new DoubleDataFrameColumn("Nord", Weeks.Select(week => 1.125 + (week % 2 / 8.0))),
            new DoubleDataFrameColumn("Süd", Weeks.Select(week => 9.125 + (week % 3 / 4.0)))
        );

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_frame_is_understood_without_settings_and_gives_the_forecast_of_its_file()
    {
        var table = CaseTable.FromFrame(Wide);
        var path = folder.PathTo("cases.csv");
        using (var stream = File.Create(path))
        {
            FrameConversion.WriteCsv(Wide, stream);
        }

        var forecast = table.Forecast(steps: 2);

        Assert.StartsWith("2 series", table.Description[0]);
        Assert.Equal(1.125, table.Values()["value"][0]);
        Assert.Equal(["Nord", "Nord", "Süd", "Süd"], forecast["series"].Cast<string>());
        Assert.Equal(new DateTime(2024, 3, 31), forecast["date"][0]);
        Assert.InRange((double)forecast["median"][2], 8, 11);
        Assert.Equal(2 * 2 * 23, table.Quantiles(steps: 2).Rows.Count);
        Assert.Equal(
            CaseTable.FromFile(path).Forecast(steps: 2)["median"].Cast<double>(),
            forecast["median"].Cast<double>()
        );
    }

    [Fact]
    public void A_chosen_column_gets_a_report()
    {
        CaseTable.FromFrame(Wide, new TableColumns { Value = "Süd" }).WriteReport(folder.PathTo("report.html"));

        var page = WrittenReport.Read(folder.PathTo("report.html"));
        Assert.Contains("Süd", System.Net.WebUtility.HtmlDecode(page.Body));
    }

    [Fact]
    public void A_forecast_can_be_cancelled()
    {
        var settings = new PipelineSettings { Cancellation = new CancellationToken(canceled: true) };

        Assert.ThrowsAny<OperationCanceledException>(() => CaseTable.FromFrame(Wide, settings: settings).Forecast());
    }
}
