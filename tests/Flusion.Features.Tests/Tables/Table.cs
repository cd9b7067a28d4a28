namespace Flusion.Features.Tests;

/// <summary>Builds feature tables on weekly series that end at a round's cut-off.</summary>
internal static class Table
{
    public static FeatureTable Of(string referenceDate, double[] values, params IFeature[] features)
    {
        var round = Make.WeeklyRound(referenceDate);
        return Of(
            Make.Snapshot(round, Make.Signal("signal", SignalUnit.Rate, ("01", Make.WeeksUpTo(round.Cutoff, values)))),
            features
        );
    }

    public static FeatureTable Of(Snapshot snapshot, params IFeature[] features) =>
        FeatureTable.Build(
            new FeatureCatalog { Sets = new Dictionary<string, IReadOnlyList<IFeature>> { ["set"] = features } },
            new TableOptions { Features = ["set"], Signals = [.. snapshot.Signals.Keys] },
            snapshot,
            snapshot.Signals.Keys.First(),
            Make.Context()
        );

    public static float[] Newest(this FeatureTable table, int step = 1) =>
        table.Matrix([table.NewestRow(table.Series[0], step)]);

    public static double[] Noise(int count, int seed = 1) =>
        [.. Enumerable.Repeat(new Random(seed), count).Select(random => 10 * random.NextDouble())];
}
