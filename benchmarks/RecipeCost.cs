using System.Globalization;
using Flusion.Features;
using Flusion.Models.Boosting;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Benchmarks;

/// <summary>
/// The CPU seconds of one fit of the published recipe, as the Python package makes it and as <c>paper</c> does.
/// </summary>
/// <param name="Stock">With LightGBM's defaults, binning its own dataset.</param>
/// <param name="Ours">With its share of the one dataset of its bag.</param>
/// <param name="Fits">How many fits the recipe makes in a week.</param>
/// <param name="LargestDifference">Between the predictions of the two, over all sampled fits.</param>
internal sealed record RecipeCost(double Stock, double Ours, int Fits, double LargestDifference)
{
    public const int Samples = 10;

    private const int LastStep = 4;

    /// <summary>Samples bags and levels from the two boosted members in turn.</summary>
    public static RecipeCost Measure(string data, string date)
    {
        var run = new ForecastRun(new RunOptions { Data = data, Config = "paper" });
        var round = run.RoundOf(date);
        var snapshot = run.SnapshotAt(round);
        var context = run.ContextOf(round);
        var levels = QuantileLevelSet.Standard;
        var members = run
            .Configuration.ModelsBehind("flusion")
            .Select(name => run.Configuration.Options.Models[name])
            .OfType<GbqOptions>()
            .Select(options =>
                (
                    Options: options,
                    Table: FeatureTable.Build(
                        run.Configuration.Features,
                        options.Table,
                        snapshot,
                        run.MainSignal,
                        context
                    )
                )
            )
            .ToList();

        var stock = 0.0;
        var ours = 0.0;
        var difference = 0.0;
        for (var sample = 0; sample < Samples; sample++)
        {
            var (options, table) = members[sample % members.Count];
            var seed = context.Seed.For(sample);
            var level = levels[sample * (levels.Count - 1) / (Samples - 1)];
            var rows = SeasonBagging.Draw(table, [.. table.TrainingRows(LastStep)], options, seed);
            var features = table.Matrix(rows);
            var targets = rows.Select(row => (float)table.Target(row)).ToArray();
            var toForecast = table.Matrix([
                .. table.Series.SelectMany(series =>
                    Enumerable.Range(1, LastStep).Select(step => table.NewestRow(series, step))
                ),
            ]);

            var defaults = string.Create(
                CultureInfo.InvariantCulture,
                $"verbosity=-1 num_threads=1 objective=quantile alpha={level}"
            );
            var theirs = Fit(features, targets, toForecast, defaults, defaults, options.Trees.Trees);
            var own = Fit(
                features,
                targets,
                toForecast,
                options.Trees.DatasetParameters(seed),
                options.Trees.BoosterParameters(seed, level),
                options.Trees.Trees
            );
            stock += theirs.Binning + theirs.Boosting;
            ours += (own.Binning / levels.Count) + own.Boosting;
            difference = Math.Max(
                difference,
                theirs.Predictions.Zip(own.Predictions, (left, right) => Math.Abs(left - right)).Max()
            );
        }

        return new RecipeCost(
            stock / Samples,
            ours / Samples,
            members.Sum(member => member.Options.Bags) * levels.Count,
            difference
        );
    }

    private static (double Binning, double Boosting, double[] Predictions) Fit(
        float[] features,
        float[] targets,
        float[] toForecast,
        string datasetParameters,
        string boosterParameters,
        int trees
    )
    {
        var start = Environment.CpuUsage.TotalTime;
        using var dataset = BinnedDataset.Create(features, targets, datasetParameters);
        var binned = Environment.CpuUsage.TotalTime;
        using var booster = Booster.Fit(dataset, boosterParameters, trees, CancellationToken.None);
        var predictions = booster.Predict(toForecast);
        return ((binned - start).TotalSeconds, (Environment.CpuUsage.TotalTime - binned).TotalSeconds, predictions);
    }
}
