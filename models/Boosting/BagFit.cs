using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <summary>
/// Fits each bag at every level, on a single binned copy of its rows. The forecast is the median over the bags.
/// </summary>
internal sealed class BagFit(FeatureTable table, GbqOptions options, FitContext context, IProgressCounter progress)
{
    /// <returns>Null if <see cref="FitContext.Parts"/> only lists the bags.</returns>
    public TreeFit? Run(
        IReadOnlyList<TableRow> training,
        IReadOnlyList<TableRow> questions,
        QuantileLevelSet levels,
        LocationCode? place
    )
    {
        if (FitBags(training, table.Matrix(questions), levels) is not { } bags)
        {
            return null;
        }

        double[] Medians(int row) =>
            [.. levels.Select((_, level) => SampleQuantile.Of(bags.Select(bag => bag[level].Changes[row]), 0.5))];

        return new TreeFit(
            [.. Enumerable.Range(0, questions.Count).Select(Medians)],
            [.. bags.SelectMany(bag => bag)],
            [
                .. bags.SelectMany(
                    (bag, number) =>
                        bag.Zip(levels, (fit, level) => new FittedBooster(place, number, level, fit.Model ?? ""))
                ),
            ]
        );
    }

    private static string HashOf(float[] cells) =>
        Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(cells.AsSpan())));

    private BoosterFit[][]? FitBags(IReadOnlyList<TableRow> training, float[] toForecast, QuantileLevelSet levels)
    {
        var data = new Lazy<string>(() =>
            HashOf(table.Matrix(training)) + HashOf(TargetsOf(training)) + HashOf(toForecast)
        );
        var bags = context.Workers.Map([.. Enumerable.Range(0, options.Bags)], bag =>
        {
            var seed = context.Seed.For(bag);
            return context.Parts is null ? Fit() : context.Parts.Get(Key, Fit);

            BoosterFit[] Fit() =>
                FitLevels(SeasonBagging.Draw(table, training, options, seed), toForecast, levels, seed);

            // A bag does not depend on how many others there are.
            string Key() =>
                $"{data.Value} {options with { Bags = 0 }} {string.Join(' ', levels)} {seed} {context.KeepModels}";
        });
        return bags.Contains(null) ? null : [.. bags.OfType<BoosterFit[]>()];
    }

    private BoosterFit[] FitLevels(IReadOnlyList<TableRow> bag, float[] toForecast, QuantileLevelSet levels, Seed seed)
    {
        using var dataset = BinnedDataset.Create(
            table.Matrix(bag),
            TargetsOf(bag),
            options.Trees.DatasetParameters(seed)
        );
        return context.Workers.Map(levels, level =>
        {
            using var booster = Booster.Fit(
                dataset,
                options.Trees.BoosterParameters(seed, level),
                options.Trees.Trees,
                context.Cancellation
            );
            progress.Advance();
            return BoosterFit.Of(booster, toForecast, context);
        });
    }

    private float[] TargetsOf(IReadOnlyList<TableRow> rows) => [.. rows.Select(row => (float)table.Target(row))];
}
