using Flusion.Benchmarks.Accuracy;

namespace Flusion.Cli.Tests.Presets;

/// <summary>
/// The open seasons, so that the figures of docs/results.md cannot decay unseen. Large hubs are sampled, and small ones
/// run whole. Each bound is about a tenth above what release 0.2.0 scored in the same rounds, and stays when the model
/// changes.
/// </summary>
public sealed class RealAccuracyTests : IDisposable
{
    private const int LeastTasksForCoverage = 100;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ReferenceTheory]
    [InlineData("flusight-2023-24", 3, 0.52)]
    [InlineData("flusight-2024-25", 3, 0.53)]
    [InlineData("covid", 3, 0.78)]
    [InlineData("covid-short", 3, 0.96)]
    [InlineData("respicast", 9, 0.61, 0.82)]
    [InlineData("metrocast", 1, 0.35, 0.31)]
    [InlineData("italy-2023-24", 1, 0.49)]
    [InlineData("italy-2024-25", 1, 0.55, 0.72)]
    public void The_default_keeps_its_lead_and_its_coverage(string name, int every, params double[] mostRelativeWis)
    {
        var season = OpenSeasons.All.Single(season => season.Name == name);

        var entries = new SeasonBacktest(season, new AccuracySettings(folder.Root) { Every = every }).Run();

        Assert.Equal(season.Rows.Count, mostRelativeWis.Length);
        Assert.All(season.Rows, (row, index) =>
        {
            var scores = new RowScores(season, row, entries, new Workers(1));
            var score = scores.Of("Local-flusion");
            Assert.InRange(score.Wis, 0, mostRelativeWis[index]);

            // Texas's first two rounds came before the hub's first release of its data.
            Assert.InRange(score.Share, row.Name.EndsWith("Texas", StringComparison.Ordinal) ? 0.85 : 0.95, 1);
            if (scores.Tasks >= LeastTasksForCoverage)
            {
                Assert.InRange(score.Coverage95, 0.89, 0.995);
                Assert.InRange(score.Coverage50, 0.3, 0.65);
            }
        });
    }
}
