using Flusion.IO.Tables;
using Flusion.Pipeline.Demo;
using Flusion.Simulation.Demo;

namespace Flusion.Benchmarks;

/// <summary>Each run validates its file, so a figure also says that the hub would take it.</summary>
internal sealed class TargetsCostBenchmark : IBenchmark
{
    public string Name => "targets-cost";

    public string Description => "The weekly run with every target of a hub, against the admissions quantiles alone.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        using var folder = new ScratchFolder();
        var simulated = folder.PathTo("data");
        var results = folder.PathTo("out");
        DemoFolder.Write(simulated, new DemoOptions { ReferenceDate = new DateOnly(2025, 11, 22) });
        foreach (
            var (data, hub, date) in new[]
            {
                (ReferenceData.PathTo("us"), "flusight-2024-25", "2025-01-11"),
                (simulated, "us", "2025-11-22"),
            }
        )
        {
            Cost Forecast(string targets) =>
                Cost.OfFlusion(
                    "forecast",
                    "--data",
                    data,
                    "--hub",
                    ReferenceData.PathTo(hub),
                    "--date",
                    date,
                    "--targets",
                    targets,
                    "--threads",
                    "1",
                    "--out",
                    results
                );
            var alone = Forecast("main");
            var all = Forecast("hub");
            var file = ForecastTable.Read(
                Directory
                    .GetFiles(Path.Combine(results, "model-output"), $"{date}-*", SearchOption.AllDirectories)
                    .Single()
            );
            var targetCount = Enumerable.Range(0, file.RowCount).DistinctBy(row => file.Column("target")[row]).Count();
            output.WriteLine($"{date}, admissions quantiles: {alone}");
            output.WriteLine($"{date}, {Wording.Count(targetCount, "target")} in {file.RowCount} rows: {all}");
            output.WriteLine($"{date}: {all.CpuSeconds / alone.CpuSeconds:F2} times the CPU");
        }
    }
}
