using Flusion.Benchmarks.Accuracy;

namespace Flusion.Cli.Tests.Presets;

/// <summary>
/// Every ninth round of the open seasons, so that the figures of docs/results.md cannot decay unseen. Each bound is
/// 5 to 10% above what these rounds score.
/// </summary>
public sealed class RealAccuracyTests : IDisposable
{
    private const int Every = 9;
    private const int LeastTasksForCoverage = 100;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ReferenceTheory]
    [InlineData("flusight-2023-24", 0.40)]
    [InlineData("flusight-2024-25", 0.42)]
    [InlineData("covid", 0.60)]
    [InlineData("covid-short", 0.65)]
    [InlineData("respicast", 0.61, 0.82)]
    [InlineData("metrocast", 0.23, 0.42)]
    [InlineData("italy-2023-24", 0.81)]
    [InlineData("italy-2024-25", 0.59, 0.73)]
    public void The_default_keeps_its_lead_and_its_coverage(string name, params double[] mostRelativeWis)
    {
        var season = OpenSeasons.All.Single(season => season.Name == name);

        var entries = new SeasonBacktest(season, new AccuracySettings(folder.Root) { Every = Every }).Run();

        Assert.Equal(season.Rows.Count, mostRelativeWis.Length);
        Assert.All(season.Rows, (row, index) =>
        {
            var scores = new RowScores(season, row, entries, new Workers(1));
            var score = scores.Of("Local-flusion");
            Assert.InRange(score.Wis, 0, mostRelativeWis[index]);
            Assert.InRange(score.Share, 0.95, 1);
            if (scores.Tasks >= LeastTasksForCoverage)
            {
                Assert.InRange(score.Coverage95, 0.89, 0.995);
                Assert.InRange(score.Coverage50, 0.3, 0.65);
            }
        });
    }
}
