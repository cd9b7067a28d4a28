using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <summary>Fits one bag at every level, on a single binned copy of its rows.</summary>
internal static class BagFit
{
    public static LevelFit[] Run(
        FeatureTable table, IReadOnlyList<TableRow> bag, float[] toForecast, QuantileLevelSet levels, TreeOptions trees, FitContext context, IProgressCounter progress)
    {
        var targets = bag.Select(row => (float)table.Target(row)).ToArray();
        using var dataset = BinnedDataset.Create(table.Matrix(bag), targets, trees.DatasetParameters(context.Seed));
        return context.Workers.Map(levels, level =>
        {
            using var booster = Booster.Fit(dataset, trees.BoosterParameters(context.Seed, level), trees.Trees, context.Cancellation);
            progress.Advance();
            return LevelFit.Of(booster, toForecast, context);
        });
    }
}
