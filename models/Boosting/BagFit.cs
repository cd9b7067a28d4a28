using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <summary>Fits each bag at every level, on a single binned copy of its rows.</summary>
internal static class BagFit
{
    /// <returns>Each bag's boosters; null if <see cref="FitContext.Parts"/> only lists the bags.</returns>
    public static LevelFit[][]? RunAll(
        FeatureTable table, IReadOnlyList<TableRow> training, float[] toForecast, QuantileLevelSet levels, GbqOptions options, FitContext context, IProgressCounter progress)
    {
        var data = new Lazy<string>(() => string.Concat(
            new[] { table.Matrix(training), [.. training.Select(row => (float)table.Target(row))], toForecast }
                .Select(cells => Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(cells.AsSpan()))))));
        var bags = context.Workers.Map([.. Enumerable.Range(0, options.Bags)], bag =>
        {
            var seed = context.Seed.For(bag);
            return context.Parts is null ? Fit() : context.Parts.Get(Key, Fit);

            LevelFit[] Fit() => Run(table, SeasonBagging.Draw(table, training, options, seed), toForecast, levels, options.Trees, context with { Seed = seed }, progress);

            // A bag does not depend on how many others there are.
            string Key() => $"{data.Value} {options with { Bags = 0 }} {string.Join(' ', levels)} {seed} {context.KeepModels}";
        });
        return bags.Contains(null) ? null : [.. bags.OfType<LevelFit[]>()];
    }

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
