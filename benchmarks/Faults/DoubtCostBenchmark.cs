using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;
using MathNet.Numerics.Distributions;

namespace Flusion.Benchmarks.Faults;

/// <summary>What it costs to judge a FluSight round, and how that grows with the number of series.</summary>
internal sealed class DoubtCostBenchmark : IBenchmark
{
    private const int Weeks = 156;
    private const int Repeats = 50;

    public string Name => "doubt-cost";

    public string Description => "The CPU time of finding doubtful values, in a real round and in large tables.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var run = new ForecastRun(new RunOptions { Data = ReferenceData.PathTo("us"), Threads = 1 });
        var real = run.SnapshotAt(run.RoundOf("2025-02-08"));
        output.WriteLine($"FluSight, with compilation: {CpuSecondsOf(real, run.MainSignal):F3} s");
        var repeats = Enumerable.Range(0, Repeats).Select(_ => CpuSecondsOf(real, run.MainSignal));
        output.WriteLine($"FluSight, the median of {Repeats} more: {SampleQuantile.Of(repeats, 0.5):F3} s");
        foreach (var places in new[] { 300, 1000, 3000 })
        {
            var table = new Snapshot(real.Round, real.Calendar, new Geography([]), [Simulated(places, real.Round)]);
            var seconds = CpuSecondsOf(table, "cases");
            output.WriteLine($"{places} series of {Weeks} weeks: {seconds:F2} s, {1000 * seconds / places:F2} ms each");
        }
    }

    private static double CpuSecondsOf(Snapshot snapshot, string signal) =>
        Cost.Of(() => DoubtDetector.Find(snapshot, snapshot.Signals[signal], new DoubtSettings())).CpuSeconds;

    private static Signal Simulated(int places, Round round)
    {
        var random = new Random(1);
        var series = new Dictionary<LocationCode, TimeSeries>();
        for (var place = 0; place < places; place++)
        {
            var size = Math.Exp(5 * random.NextDouble());
            var means = Enumerable.Range(0, Weeks).Select(week => size * Math.Exp(1.5 * Math.Sin(week / 8.3)));
            double[] counts = [.. means.Select(mean => Poisson.Sample(random, mean))];
            series[new LocationCode(place.Text())] = new TimeSeries(round.Cutoff.AddDays(-7 * (Weeks - 1)), 7, counts);
        }

        return new Signal("cases", SignalUnit.Count, series);
    }
}
