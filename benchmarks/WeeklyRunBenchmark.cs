namespace Flusion.Benchmarks;

internal sealed class WeeklyRunBenchmark : IBenchmark
{
    private const string Date = "2024-01-06";
    private const int Turns = 3;

    public string Name => "weekly";

    public string Description => "The default weekly run and the paper preset, against the stock recipe.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var data = ReferenceData.PathTo("us");
        var recipe = RecipeCost.Measure(data, Date);
        var stockWeek = recipe.Stock * recipe.Fits;
        output.WriteLine(
            $"stock recipe, estimated from {RecipeCost.Samples} fits: {recipe.Stock:F2} s CPU a fit, "
                + $"{stockWeek:F0} s for {recipe.Fits}"
        );
        output.WriteLine(
            $"paper: {recipe.Ours:F2} s CPU a fit, {recipe.Stock / recipe.Ours:F2} times faster; "
                + $"predictions differ by {recipe.LargestDifference:G3}"
        );

        using var folder = new ScratchFolder();

        // With --threads 1 alone, the runtime's compiler would still use the second core.
        Cost Forecast(string cores) =>
            Cost.OfProcess(
                "taskset",
                "--cpu-list",
                cores,
                "dotnet",
                Cost.FlusionPath,
                "forecast",
                "--data",
                data,
                "--hub",
                ReferenceData.PathTo("flusight-2023-24"),
                "--date",
                Date,
                "--out",
                folder.Root
            );
        var turns = Enumerable.Range(0, Turns).Select(_ => (One: Forecast("0"), Two: Forecast("0,1"))).ToList();
        var (one, two) = (Median(turns.Select(turn => turn.One)), Median(turns.Select(turn => turn.Two)));
        output.WriteLine($"default, one core: {one}");
        output.WriteLine($"default, two cores: {two}");
        output.WriteLine(
            $"default: {stockWeek / two.CpuSeconds:F0} times less CPU than stock, "
                + $"{one.WallSeconds / two.WallSeconds:F2} times faster on two cores"
        );
    }

    private static Cost Median(IEnumerable<Cost> costs) => costs.OrderBy(cost => cost.WallSeconds).ElementAt(Turns / 2);
}
