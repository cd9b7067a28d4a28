using Flusion.Pipeline.Demo;
using Flusion.Simulation.Demo;

namespace Flusion.Benchmarks;

internal sealed class InputScalingBenchmark : IBenchmark
{
    public string Name => "scaling";

    public string Description =>
        "Reading, forecasting, validating and scoring the demo's data, with 53 places and with 530.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var usual = new DemoOptions();
        foreach (var (once, tenfold) in Measure(usual).Zip(Measure(usual with { Places = 10 * usual.Places })))
        {
            output.WriteLine(
                $"{once.Command}: {once.Cost}; tenfold: {tenfold.Cost}; "
                    + $"{tenfold.Cost.CpuSeconds / once.Cost.CpuSeconds:F1} times the CPU, "
                    + $"{tenfold.Cost.PeakMegabytes / once.Cost.PeakMegabytes:F1} times the memory"
            );
        }
    }

    private static List<(string Command, Cost Cost)> Measure(DemoOptions options)
    {
        using var folder = new ScratchFolder();
        var data = folder.PathTo("data");
        var results = folder.PathTo("out");
        var submission = Path.Combine(
            results,
            "model-output",
            "Local-flusion",
            $"{options.ReferenceDate.Iso()}-Local-flusion.csv"
        );
        DemoFolder.Write(data, options);
        string[][] commands =
        [
            ["data", "--data", data],
            ["forecast", "--data", data, "--out", results],
            ["metadata", "--data", data, "--out", results],
            ["validate", submission, "--hub", data],
            ["score", results, "--truth", Path.Combine(data, DemoFolder.Truth), "--target", DemoHubConfig.Admissions],
        ];
        return
        [
            .. commands
                .Select(command => (Command: command[0], Cost.OfFlusion(command)))
                .Where(step => step.Command != "metadata"),
        ];
    }
}
