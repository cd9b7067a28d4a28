using Flusion.Benchmarks.Speed;
using Flusion.IO.Output;

namespace Flusion.Benchmarks.Answering;

/// <summary>What questions add to the cost of a forecast, and how that grows with the series.</summary>
internal sealed class QuestionsCostBenchmark : IBenchmark
{
    private static readonly string[] Asked = ["--total", "--threshold", "usual", "--peak"];

    public string Name => "questions-cost";

    public string Description =>
        "300 and 3,000 series, with and without questions. Arguments: further options of forecast.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        using var folder = new TemporaryFolder();
        Cost Forecast(int series, string[] questions)
        {
            string[] options = ["--steps", "26", "--no-report", "--threads", "1", "--out", folder.PathTo("out")];
            var cost = Cost.OfFlusion([
                "forecast",
                SeasonalTable.Write(folder, series, years: 5),
                .. options,
                .. questions,
                .. arguments,
            ]);
            output.WriteLine($"{series} series {string.Join(' ', questions)}: {cost}");
            return cost;
        }

        var few = Forecast(300, Asked);
        var many = Forecast(3000, Asked);
        var plain = Forecast(3000, []);
        output.WriteLine($"Ten times the series take {many.CpuSeconds / few.CpuSeconds:F1} times the CPU.");
        output.WriteLine(
            $"The questions take {many.CpuSeconds / plain.CpuSeconds:F1} times the CPU of the forecast alone."
        );
    }
}
