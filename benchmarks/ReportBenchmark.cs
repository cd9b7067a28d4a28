using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Weekly;

namespace Flusion.Benchmarks;

internal sealed class ReportBenchmark : IBenchmark
{
    public string Name => "report";

    public string Description =>
        "The size and cost of the report of a weekly run, of a whole FluSight season and of Influcast.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        using var folder = new ScratchFolder();
        var page = folder.PathTo(ReportFile.Name);
        string Size() => $"{new FileInfo(page).Length / 1e6:F1} MB";
        WeeklyForecast? forecast = null;
        var run = Cost.Of(() =>
            forecast = WeeklyRun.Make(new RunOptions { Data = ReferenceData.PathTo("us") }, "2025-01-11", folder.Root)
        );
        var size = Size();
        var report = Cost.Of(() => ReportFile.Write(page, WeeklyReport.Of(forecast!)));
        output.WriteLine(
            $"weekly run: {size}; writing it again takes {report.CpuSeconds:F2} s CPU, "
                + $"{report.CpuSeconds / run.CpuSeconds:P1} of the run"
        );

        var flusight = ReferenceData.PathTo("flusight-2023-24");
        var season = Cost.OfFlusion(
            "report",
            flusight,
            "--truth",
            flusight,
            "--baseline",
            "FluSight-baseline",
            "--releases",
            ReferenceData.PathTo("us/nhsn"),
            "--out",
            page
        );
        output.WriteLine($"FluSight 2023/24: {Size()}; {season}");

        var influcast = ReferenceData.PathTo("influcast");
        var italy = Cost.OfFlusion(
            "report",
            influcast,
            "--truth",
            influcast,
            "--baseline",
            "Influcast-quantileBaseline",
            "--out",
            page
        );
        output.WriteLine($"Influcast 2023/24: {Size()}; {italy}");
    }
}
