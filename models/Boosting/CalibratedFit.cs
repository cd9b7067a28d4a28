using Flusion.Features;
using MathNet.Numerics;

namespace Flusion.Models.Boosting;

/// <summary>
/// Boosting in two stages. Each bag learns the mean change, and predicts the seasons that it left out; one small
/// booster for each level then learns that quantile of those errors. The intervals are thus as wide as errors in an
/// unseen season, and the costly trees are grown once for all levels.
/// </summary>
internal sealed class CalibratedFit(
    FeatureTable table,
    GbqOptions options,
    CalibrationOptions calibration,
    FitContext context,
    IProgressCounter progress
)
{
    public CalibratedTrees Run(IReadOnlyList<TableRow> training, QuantileLevelSet levels)
    {
        var groups = new HeldOutGroups(table, training, options.SeasonShare, context.Seed);
        var bags = context.Workers.Map([.. Enumerable.Range(0, options.Bags)], bag => FitMean(training, groups, bag));

        var seed = context.Seed.For("errors");
        using var errors = BinnedDataset.Create(
            table.Matrix([.. bags.SelectMany(bag => bag.Unseen)]),
            [.. bags.SelectMany(bag => bag.Errors)],
            calibration.Trees.DatasetParameters(seed)
        );
        var spreads = context.Workers.Map(levels, level =>
        {
            using var booster = Booster.Fit(
                errors,
                calibration.Trees.BoosterParameters(seed, level),
                calibration.Trees.Trees,
                context.Cancellation
            );
            progress.Advance();
            return BoosterFit.ToKeep(booster);
        });

        return new CalibratedTrees([.. bags.Select(bag => bag.Fit)], spreads, calibration.StepPower);
    }

    private MeanFit FitMean(IReadOnlyList<TableRow> training, HeldOutGroups groups, int bag)
    {
        var seed = context.Seed.For(bag);
        var random = seed.CreateRandom();
        List<TableRow> Part(bool leftOut) =>
            SeasonBagging.Thin(
                [.. training.Where((_, position) => groups.LeavesOut(bag, position) == leftOut)],
                options,
                random
            );

        var seen = Part(leftOut: false);
        var unseen = Part(leftOut: true);
        unseen = [.. unseen.SelectCombination(Math.Clamp(calibration.Rows / options.Bags, 1, unseen.Count), random)];

        using var dataset = BinnedDataset.Create(
            table.Matrix(seen),
            [.. seen.Select(TargetOf)],
            options.Trees.DatasetParameters(seed)
        );
        using var booster = Booster.Fit(
            dataset,
            options.Trees.MeanParameters(seed),
            options.Trees.Trees,
            context.Cancellation
        );
        progress.Advance();
        var errors = unseen.Zip(booster.Predict(table.Matrix(unseen)), (row, predicted) =>
            TargetOf(row) - (float)predicted
        );
        return new MeanFit(BoosterFit.ToKeep(booster), unseen, [.. errors]);
    }

    private float TargetOf(TableRow row) => (float)(table.Target(row) / ScaleOf(row));

    private double ScaleOf(TableRow row) => Math.Pow(row.Step, calibration.StepPower);

    private sealed record MeanFit(BoosterFit Fit, IReadOnlyList<TableRow> Unseen, float[] Errors);
}
