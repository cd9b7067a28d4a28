using Flusion.Features;
using Flusion.Hubs;
using Flusion.Models.Boosting;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tests;

/// <summary>The preset <c>paper</c> on the real data, against what its authors published.</summary>
public class PaperRecipeTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    internal static readonly Lazy<ForecastRun> Paper = new(() =>
        new ForecastRun(new RunOptions { Data = ReferenceData.PathTo("us"), Config = "paper" })
    );

    [ReferenceFact]
    public void The_burden_factors_are_within_one_percent_of_the_authors()
    {
        var snapshot = Paper.Value.SnapshotAt(Round);
        var factors = Paper
            .Value.Configuration.Features.RecipeOf("flusurv")
            .Burden.Factors(snapshot.Signals["flusurv_rates"], snapshot);
        double[] published = [4.320, 5.225, 4.128, 3.147, 2.896, 2.772, 2.497, 2.127, 1.832, 1.808, 2.284];

        Assert.All(Enumerable.Range(2010, 10).Append(2022).Zip(published), pair =>
            Assert.InRange(factors[new Season(pair.First)] / pair.Second, 0.99, 1.01)
        );
    }

    [ReferenceTheory]
    [InlineData("gbq", 43)]
    [InlineData("gbq_no_level", 22)]
    public void The_table_has_the_published_features_and_seasons(string model, int besideOneHot)
    {
        var run = Paper.Value;
        var options = (GbqOptions)run.Configuration.Options.Models[model];
        var table = FeatureTable.Build(
            run.Configuration.Features,
            options.Table,
            run.SnapshotAt(Round),
            "nhsn",
            run.ContextOf(Round)
        );
        var seasons = table
            .Origins.Where(origin => origin.Series.Place.Scale != SpatialScale.Region)
            .ToLookup(origin => origin.Series.Signal, origin => origin.Season.StartYear);

        Assert.Equal(
            (100, 0.7, new TreeOptions(), false, null),
            (options.Bags, options.SeasonShare, options.Trees, options.OneStepPerWeek, options.Levels)
        );
        Assert.Equal(besideOneHot, table.Groups.Count(group => group != "identity"));
        Assert.Equal(
            3 + 3 + table.Series.DistinctBy(series => series.Place.Code).Count(),
            table.Groups.Count(group => group == "identity")
        );
        Assert.Equal([2022, 2023], seasons["nhsn"].Distinct().Order());
        Assert.Equal(
            Enumerable.Range(1997, 26).Except([2008, 2009, 2020, 2021]),
            seasons["ili_plus"].Distinct().Order()
        );
        Assert.Equal(Enumerable.Range(2010, 10).Append(2022), seasons["flusurv"].Distinct().Order());
    }

    [ReferenceFact]
    public void The_medians_of_two_bags_are_near_the_authors()
    {
        var run = Paper.Value;
        var snapshot = run.SnapshotAt(Round);
        var gbq = (GbqOptions)run.Configuration.Options.Models["gbq"] with { Bags = 2 };
        var request = new ForecastRequest(
            run.MainTarget,
            "nhsn",
            [.. snapshot.Signals["nhsn"].Series.Keys],
            [0, 1, 2, 3],
            new QuantileLevelSet(0.5)
        );
        var ours = gbq.Build(run.Configuration).Forecast(snapshot, request, run.ContextOf(Round)).Forecasts;

        var hub = HubFiles.Open([ReferenceData.PathTo("flusight-2023-24/published-components")]);
        var filter = new ForecastFilter
        {
            Models = ["UMass-gbq_qr"],
            Rounds = new() { From = Round.ReferenceDate, To = Round.ReferenceDate },
        };
        var theirs = HubReader.Read(hub, filter, run.Workers, SilentLog.Instance).Models[0].Forecasts;
        var distances = ours.Join(
                theirs,
                own => own.Task,
                other => other.Task,
                (own, other) =>
                    Math.Abs(
                        Math.Log((own.Prediction.Values[0] + 1) / (((QuantilePrediction)other.Prediction).At(0.5) + 1))
                    )
            )
            .ToList();

        Assert.Equal(53 * 4, distances.Count);
        Assert.InRange(SampleQuantile.Of(distances, 0.5), 0, 0.07);
    }
}
