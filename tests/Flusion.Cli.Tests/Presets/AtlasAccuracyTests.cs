using Flusion.Benchmarks.Atlas;

namespace Flusion.Cli.Tests.Presets;

/// <summary>
/// Whole tables of the atlas, with hundreds of tasks in each band. The bounds are what the model should manage, and not
/// what it scores today: to beat the best stock model on a seasonal disease, and to stay near it on a first wave.
/// </summary>
public sealed class AtlasAccuracyTests
{
    [ReferenceTheory]
    [InlineData("ebola-sierra-leone", 1.15)]
    [InlineData("zika-americas", 1.15)]
    [InlineData("rsv-canada", 0.9)]
    [InlineData("chickenpox-hungary", 1.0)]
    [InlineData("hfmd-vietnam", 0.95)]
    public void First_waves_far_steps_and_months_keep_their_accuracy_and_coverage(string name, double mostRelativeWis)
    {
        var table = AtlasTable.Tests().Single(table => table.Name == name);

        var score = new AtlasScore(table, AtlasReplay.Run(table, AtlasBenchmark.Built()));

        Assert.Equal(0, score.Missing);
        Assert.All(Enumerable.Range(0, table.Bands.Count), band =>
        {
            Assert.InRange(score.RelativeWis(band), 0, mostRelativeWis);
            Assert.InRange(score.Coverage95(band), 0.8, 0.995);
        });
    }
}
