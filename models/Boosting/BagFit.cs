using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <summary>What one booster leaves behind.</summary>
/// <param name="Changes">Its predicted change for each row to forecast.</param>
/// <param name="Splits">The number of splits on each feature.</param>
/// <param name="Gains">Their gain.</param>
/// <param name="Model">The booster as text, if it is to be kept.</param>
internal sealed record LevelFit(double[] Changes, double[] Splits, double[] Gains, string? Model);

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
            return new LevelFit(booster.Predict(toForecast), booster.Splits(), booster.Gains(), context.KeepModels ? booster.ToText() : null);
        });
    }
}
