using Flusion.Hubs;
using Flusion.Models;
using Flusion.Models.Autoregression;

namespace Flusion.Pipeline.Tests;

/// <summary>
/// The baselines and the ARX of the preset <c>paper</c>, against the files of the models that they reproduce.
/// </summary>
public class ReferenceModelsTests
{
    private static IReadOnlyDictionary<string, IModelOptions> Models =>
        PaperRecipeTests.Paper.Value.Configuration.Options.Models;

    [ReferenceTheory]
    [InlineData("flusight-2023-24", "2024-01-06", 0)]
    [InlineData("flusight-2024-25", "2025-01-11", 1)]
    public void The_flat_baseline_equals_the_hubs_at_horizon_0(string hub, string date, int offByOne)
    {
        var differences = Pairs(Models["baseline_flat"], hub, "FluSight-baseline", date)
            .SelectMany(pair =>
                WholeNumbers
                    .RoundOutwards(pair.Ours)
                    .Values.Zip(WholeNumbers.RoundOutwards(pair.Theirs).Values, (a, b) => Math.Abs(a - b))
            )
            .ToList();
        Assert.Equal(53 * 23, differences.Count);
        Assert.InRange(differences.Sum(), 0, offByOne);
    }

    [ReferenceFact]
    public void The_trend_baseline_equals_the_hubs_at_horizon_0_within_rounding()
    {
        var differences = Pairs(Models["baseline_trend"], "flusight-2024-25", "UMass-trends_ensemble", "2025-01-11")
            .SelectMany(pair => pair.Ours.Values.Zip(pair.Theirs.Values, (a, b) => Math.Abs(a - b)))
            .ToList();
        Assert.Equal(53 * 23, differences.Count);
        Assert.InRange(differences.Max(), 0, 1);
    }

    [ReferenceFact]
    public void Without_its_holiday_the_ARX_is_near_the_authors_in_its_centre_and_both_tails()
    {
        // The authors' files show no effect of the spike, even in this round, where it would lower the medians by a
        // quarter.
        var pairs = Pairs(
            (ArxOptions)Models["arx"] with
            {
                Holiday = null,
            },
            "flusight-2023-24/published-components",
            "UMass-sarix",
            "2024-01-13"
        );
        Assert.All([0.05, 0.5, 0.95], level =>
            Assert.InRange(
                SampleQuantile.Of(
                    pairs.Select(pair => Math.Abs(Math.Log((pair.Ours.At(level) + 1) / (pair.Theirs.At(level) + 1)))),
                    0.5
                ),
                0,
                0.05
            )
        );
    }

    private static List<(QuantilePrediction Ours, QuantilePrediction Theirs)> Pairs(
        IModelOptions model,
        string hub,
        string hubModel,
        string date
    )
    {
        var (run, round) = (PaperRecipeTests.Paper.Value, Make.WeeklyRound(date));
        var snapshot = run.SnapshotAt(round);
        var request = new ForecastRequest(
            run.MainTarget,
            "nhsn",
            [.. snapshot.Signals["nhsn"].Series.Keys],
            [0],
            QuantileLevelSet.Standard
        );
        var ours = model.Build(run.Configuration).Forecast(snapshot, request, run.ContextOf(round));
        Assert.Empty(ours.Warnings);

        var filter = new ForecastFilter
        {
            OutputTypes = [OutputType.Quantile],
            Rounds = new() { From = round.ReferenceDate, To = round.ReferenceDate },
        };
        var theirs = HubReader
            .Read(
                HubFiles.Open([ReferenceData.PathTo($"{hub}/model-output/{hubModel}")]),
                filter,
                run.Workers,
                SilentLog.Instance
            )
            .Forecasts;
        return
        [
            .. ours.Forecasts.Join(
                theirs,
                own => own.Task,
                other => other.Task,
                (own, other) => ((QuantilePrediction)own.Prediction, (QuantilePrediction)other.Prediction)
            ),
        ];
    }
}
