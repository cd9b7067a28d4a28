namespace Flusion.Evaluation.Tests.Scores;

public class ScorerTests
{
    [Fact]
    public void The_output_types_of_a_task_share_one_row_and_quantiles_give_the_median()
    {
        var score = Assert.Single(
            Score(
                new Outcome(4),
                new PointPrediction(9),
                new PointPrediction(7, isMean: true),
                new SamplePrediction(["a", "b"], [6, 2]),
                Given.Quartiles(1, 3, 5)
            ).Scores
        );
        Assert.Equal((1, 1, 1, 9), (score.Wis, score.AbsoluteError, score[Metric.Crps], score[Metric.SquaredError]));
    }

    [Fact]
    public void A_point_or_samples_alone_give_an_absolute_error()
    {
        Assert.Equal(5, Score(new Outcome(4), new PointPrediction(9)).Scores[0].AbsoluteError);
        Assert.Equal(
            2,
            Score(new Outcome(4), new SamplePrediction(["a", "b", "c"], [9, 1, 6])).Scores[0].AbsoluteError
        );
    }

    [Fact]
    public void The_log_scale_transforms_forecast_and_observation()
    {
        var score = new Scorer { Scale = ScoreScale.Log }
            .Score(ModelOf(Given.Quartiles(0, 1, 3)), Given.Observed(new Outcome(7)))
            .Scores[0];
        Assert.Equal(
            WeightedIntervalScore.Of(Given.Quartiles(0, Math.Log(2), Math.Log(4)), Math.Log(8)),
            score.Wis,
            1e-12
        );
    }

    [Fact]
    public void A_value_without_a_logarithm_is_left_out_with_a_warning()
    {
        var (scores, warnings) = new Scorer { Scale = ScoreScale.Log, LogOffset = 0 }.Score(
            ModelOf(Given.Quartiles(0, 1, 3)),
            Given.Observed(new Outcome(7))
        );
        Assert.Empty(scores);
        Assert.Contains("--log-offset", Assert.Single(warnings));
    }

    [Fact]
    public void Levels_that_form_no_interval_name_their_missing_partners()
    {
        var (scores, warnings) = Score(
            new Outcome(2),
            new QuantilePrediction(new QuantileLevelSet(0.6, 0.9, 0.99), [1, 2, 3])
        );
        Assert.Empty(scores);
        Assert.Contains("0.01, 0.1 and 0.4", Assert.Single(warnings));
    }

    [Fact]
    public void Crossing_quantiles_are_scored_as_submitted_with_a_warning()
    {
        var (scores, warnings) = Score(new Outcome(2), Given.Quartiles(3, 2, 1));
        Assert.Equal(WeightedIntervalScore.Of(Given.Quartiles(3, 2, 1), 2), scores[0].Wis, 1e-12);
        Assert.Contains("lower value", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("up", "down", 0.333, 0.666, false)]
    [InlineData("up", "down", 0.33333, 0.66666, true)]
    [InlineData("up", "down", 1.5, -0.5, false)]
    [InlineData("[0,1)", "[1,2)", 0.2, 0.2, true)]
    [InlineData("[0,1)", "[1,2)", 1, 1, false)]
    public void Probabilities_must_sum_to_one_but_bins_may_fall_short(
        string first,
        string second,
        double one,
        double other,
        bool isScored
    )
    {
        var (scores, warnings) = Score(Outcome.Of(first), Given.Pmf((first, one), (second, other)));
        Assert.Equal((isScored, !isScored), (scores.Count == 1, warnings.Count == 1));
    }

    [Fact]
    public void NaN_is_never_scored() => Assert.Empty(Score(new Outcome(2), Given.Quartiles(1, double.NaN, 3)).Scores);

    [Fact]
    public void A_forecast_without_an_observation_is_passed_over_silently()
    {
        var (scores, warnings) = new Scorer().Score(ModelOf(Given.Quartiles(1, 2, 3)), Given.Observed());
        Assert.Equal((0, 0), (scores.Count, warnings.Count));
    }

    private static ModelForecasts ModelOf(params Prediction[] predictions) =>
        new("m", [.. predictions.Select(each => new Forecast(Given.Task(), each))]);

    private static ScoreSet Score(Outcome outcome, params Prediction[] predictions) =>
        new Scorer().Score(ModelOf(predictions), Given.Observed(outcome));
}
