using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <summary>
/// Fits each bag at every level, on a single binned copy of its rows. The forecast is the median over the bags.
/// </summary>
internal sealed class BagFit(FeatureTable table, GbqOptions options, FitContext context, IProgressCounter progress)
{
    /// <summary>Hands each bag to a list, and fits none.</summary>
    public void List(
        IReadOnlyList<TableRow> training,
        IReadOnlyList<TableRow> questions,
        QuantileLevelSet levels,
        IPartList list
    ) => BagsOf(training, questions, levels).ForEach(bag => list.Add(bag.Key, bag.Fit));

    public TreeFit Run(
        IReadOnlyList<TableRow> training,
        IReadOnlyList<TableRow> questions,
        QuantileLevelSet levels,
        LocationCode? place
    )
    {
        var bags = context.Workers.Map(BagsOf(training, questions, levels), bag =>
            context.Parts is null ? bag.Fit() : context.Parts.Get(bag.Key, bag.Fit)
        );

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

    private List<Bag> BagsOf(
        IReadOnlyList<TableRow> training,
        IReadOnlyList<TableRow> questions,
        QuantileLevelSet levels
    )
    {
        var toForecast = table.Matrix(questions);
        var data = new Lazy<string>(() =>
            HashOf(table.Matrix(training)) + HashOf(TargetsOf(training)) + HashOf(toForecast)
        );

        // A bag does not depend on how many others there are.
        Bag BagWith(Seed seed) =>
            new(
                Key: () =>
                    $"{data.Value} {options with { Bags = 0 }} {string.Join(' ', levels)} {seed} {context.KeepModels}",
                Fit: () => FitLevels(SeasonBagging.Draw(table, training, options, seed), toForecast, levels, seed)
            );

        return [.. Enumerable.Range(0, options.Bags).Select(bag => BagWith(context.Seed.For(bag)))];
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

    private sealed record Bag(Func<string> Key, Func<BoosterFit[]> Fit);
}
