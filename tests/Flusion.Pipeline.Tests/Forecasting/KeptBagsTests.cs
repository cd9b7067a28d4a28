using Flusion.IO.Runs;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tests.Forecasting;

public sealed class KeptBagsTests : IDisposable
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");
    private readonly SmallProject project = new();
    private readonly RunFolder folder;

    public KeptBagsTests() => folder = new RunFolder(project.PathTo("out"));

    public void Dispose()
    {
        folder.Dispose();
        project.Dispose();
    }

    [Fact]
    public void A_slow_bag_comes_back_bit_for_bit_until_it_is_damaged_or_used_up()
    {
        double[] bag = [0.1 + 0.2, double.Epsilon, double.NaN];
        var bags = new KeptBags(folder, Round) { WorthKeeping = TimeSpan.Zero };
        bags.Get(() => "key", () => bag);

        Assert.Equal(bag, new KeptBags(folder, Round).Get<double[]>(() => "key", () => []));
        var file = Assert.Single(Directory.GetFiles(project.PathTo("out/bags/2024-01-06")));
        File.WriteAllBytes(file, File.ReadAllBytes(file)[..15]);
        Assert.Empty(new KeptBags(folder, Round).Get<double[]>(() => "key", () => []));

        bags.DeleteUsed();
        Assert.Empty(Directory.GetFileSystemEntries(project.PathTo("out/bags")));
    }

    [Fact]
    public void A_quick_bag_costs_no_key_and_no_file()
    {
        new KeptBags(folder, Round).Get(() => throw new InvalidOperationException(), () => "bag");

        Assert.False(Directory.Exists(folder.Root));
    }

    [Fact]
    public void Bags_are_shared_only_between_runs_that_would_fit_the_same()
    {
        var usual = Names(new());

        Assert.Equal(2, usual.Count);
        Assert.Equal(usual, Names(new() { Overrides = new() { Bags = 5 } }).Intersect(usual));
        Assert.Empty(Names(new() { Overrides = new() { Seed = 2 } }).Intersect(usual));
        Assert.Empty(Names(new() { Models = ["blind"] }).Intersect(usual));
        Assert.Empty(Names(new() { SaveModels = true }).Intersect(usual));
        Assert.Empty(Names(new() { FinalData = true }).Intersect(usual));
    }

    private List<string> Names(RunOptions options)
    {
        var run = new ForecastRun(
            options with
            {
                Data = project.Data,
                Config = project.Config,
                Models = options.Models.Count > 0 ? options.Models : ["gbq"],
            }
        );
        return [.. new KeptBags(folder, Round).List(run, run.SnapshotAt(Round)).Select(piece => piece.Name)];
    }
}
