using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Weekly;
using Microsoft.ML;
using Microsoft.ML.Data;

namespace Flusion.Pipeline.Tests;

public class SavedBoostersTests
{
    [Fact]
    public void A_saved_booster_predicts_in_ML_NET_what_it_predicted_in_the_forecast()
    {
        using var project = new SmallProject();
        var options = new RunOptions
        {
            Data = project.Data,
            Config = project.Config,
            Models = ["gbq"],
            Overrides = new() { Bags = 1 },
            SaveModels = true,
        };
        var weekly = WeeklyRun.Make(options, "2024-01-06", project.PathTo("out"));
        var saved = SavedBoosters.Load(weekly.Paths.Single(path => path.EndsWith(".zip", StringComparison.Ordinal)));

        var (run, gbq) = (weekly.Run, (Models.Boosting.GbqOptions)weekly.Run.Configuration.Options.Models["gbq"]);
        var table = Features.FeatureTable.Build(
            run.Configuration.Features,
            gbq.Table,
            weekly.Snapshot,
            "cases",
            Make.Context()
        );
        var context = new MLContext();
        var series = table.Series[0];
        var rows = context.Data.LoadFromEnumerable(
            Enumerable.Range(1, 4).Select(step => new Row { Features = table.Matrix([table.NewestRow(series, step)]) })
        );
        var changes = saved
            .Boosters.Select(booster =>
                booster.ToTransformer(context).Transform(rows).GetColumn<float>("Score").ToArray()
            )
            .ToList();

        Assert.Equal(["0 0.1", "0 0.5", "0 0.9"], saved.Boosters.Select(booster => $"{booster.Bag} {booster.Level}"));
        Assert.Equal(table.Names, saved.Features);
        Assert.All(weekly.Submissions[0].Targets[0].Fit.Forecasts.Take(4).Index(), forecast =>
            Assert.Equal(
                ((QuantilePrediction)forecast.Item.Prediction).At(0.5),
                series.Invert(
                    series.Values[series.Values.LastObservedIndex]
                        + changes.Select(level => level[forecast.Index]).Order().ElementAt(1)
                ),
                0.01
            )
        );
    }

    [Fact]
    public void A_saved_booster_treats_missing_features_as_LightGBM_does()
    {
        var random = new Random(1);
        var features = Enumerable
            .Range(0, 5000)
            .Select(_ => random.Next(6) == 0 ? float.NaN : random.NextSingle() - 0.5f)
            .ToArray();
        var targets = features
            .Chunk(5)
            .Select(row => (float.IsNaN(row[0]) ? 3 : row[0]) + (float.IsNaN(row[1]) ? -2 : row[1]))
            .ToArray();
        var trees = new Models.Boosting.TreeOptions { Trees = 20 };
        using var dataset = Models.Boosting.BinnedDataset.Create(features, targets, trees.DatasetParameters(default));
        using var booster = Models.Boosting.Booster.Fit(
            dataset,
            trees.BoosterParameters(default, QuantileLevel.Median),
            trees.Trees,
            CancellationToken.None
        );
        using var temp = new TempFolder();
        IO.Runs.BoosterArchive.Write(
            temp.PathTo("b.zip"),
            new(["a", "b", "c", "d", "e"], [new(null, 0, QuantileLevel.Median, booster.ToText())])
        );

        var context = new MLContext();
        var rows = context.Data.LoadFromEnumerable(features.Chunk(5).Select(row => new Row { Features = row }));
        var scores = SavedBoosters
            .Load(temp.PathTo("b.zip"))
            .Boosters[0]
            .ToTransformer(context)
            .Transform(rows)
            .GetColumn<float>("Score");

        Assert.All(booster.Predict(features).Zip(scores), pair => Assert.Equal(pair.First, pair.Second, 1e-5));
    }

    [Fact]
    public void Another_file_is_refused()
    {
        using var temp = new TempFolder();

        Assert.Contains(
            "--save-models",
            Assert.Throws<InputException>(() => SavedBoosters.Load(temp.Write("b.zip", "text"))).WayOut
        );
    }

    private sealed class Row
    {
        [VectorType(5)]
        public float[] Features { get; set; }
    }
}
