using CsCheck;

namespace Flusion.Evaluation.Tests;

public sealed class PathScoresTests
{
    // Two paths, (0, 0) and (3, 4), against the outcome (3, 0).
    private static readonly double[][] Draws =
    [
        [0, 3],
        [0, 4],
    ];
    private static readonly double Variogram = 2 * Math.Pow(Math.Sqrt(3) - 0.5, 2);

    [Fact]
    public void Two_paths_have_the_scores_worked_out_by_hand()
    {
        Assert.Equal(3.5 - 1.25, PathScores.Energy(Draws, [3, 0]), 12);
        Assert.Equal(Variogram, PathScores.Variogram(Draws, [3, 0]), 12);
    }

    [Fact]
    public void The_energy_score_of_one_quantity_is_its_crps() =>
        Gen.Select(Gen.Double[0, 100].Array[1, 20], Gen.Double[0, 100])
            .ForAll(
                (draws, observed) =>
                    Assert.Equal(
                        SampleScores.Crps([.. draws.Order()], observed),
                        PathScores.Energy([draws], [observed]),
                        1e-9
                    )
            );

    [Fact]
    public void A_hubs_samples_are_joined_into_paths_by_their_ids()
    {
        Assert.All(Score(new(["b", "a"], [4, 0])), score =>
        {
            Assert.Equal(2.25, score[Metric.EnergyScore], 12);
            Assert.Equal(Variogram, score[Metric.VariogramScore], 12);
        });
        Assert.All(Score(new(["c", "d"], [4, 0])), score => Assert.Equal(double.NaN, score[Metric.EnergyScore]));
    }

    private static IReadOnlyList<TaskScore> Score(SamplePrediction secondWeek)
    {
        var round = Make.WeeklyRound("2024-01-06");
        var place = new LocationCode("06");
        Forecast At(int horizon, SamplePrediction samples) =>
            new(new(round.ReferenceDate, "cases", place, horizon, round.EndDate(horizon)), samples);
        var truth = new Truth(
            new Dictionary<TruthKey, Outcome>
            {
                [new(place, round.EndDate(0), null)] = new(3),
                [new(place, round.EndDate(1), null)] = new(0),
            }
        );

        var scores = new Scorer().Score(
            new ModelForecasts("model", [At(0, new(["a", "b"], [0, 3])), At(1, secondWeek)]),
            truth
        );
        Assert.Equal(2, scores.Scores.Count);
        return scores.Scores;
    }
}
