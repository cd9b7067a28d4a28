namespace Flusion.Benchmarks;

internal sealed class WeeklyRunBenchmark : IBenchmark
{
    private const string Date = "2024-01-06";

    public string Name => "weekly";

    public string Description => "The default weekly run and the paper preset, against the stock recipe.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var data = ReferenceData.PathTo("us");
        var recipe = RecipeCost.Measure(data, Date);
        var stockWeek = recipe.Stock * recipe.Fits;
        output.WriteLine($"stock recipe, estimated from {RecipeCost.Samples} fits: {recipe.Stock:F2} s CPU a fit, {stockWeek:F0} s for {recipe.Fits}");
        output.WriteLine($"paper: {recipe.Ours:F2} s CPU a fit, {recipe.Stock / recipe.Ours:F2} times faster; "
            + $"predictions differ by {recipe.LargestDifference:G3}");

        using var folder = new ScratchFolder();
        Cost Forecast(string threads) => Cost.OfFlusion(
            "forecast", "--data", data, "--hub", ReferenceData.PathTo("flusight-2023-24"), "--date", Date, "--threads", threads, "--out", folder.Root);
        var (one, two) = (Forecast("1"), Forecast("2"));
        output.WriteLine($"default, one thread: {one}");
        output.WriteLine($"default, two threads: {two}");
        output.WriteLine($"default: {stockWeek / two.CpuSeconds:F0} times less CPU than stock, "
            + $"{one.WallSeconds / two.WallSeconds:F2} times faster on two threads");
    }
}
