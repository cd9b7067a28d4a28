namespace Flusion.Evaluation.Tests;

public sealed class AnswerScoresTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-13");
    private static readonly DateOnly[] Ahead = [Round.EndDate(0), Round.EndDate(1)];

    [Fact]
    public void Each_answer_is_scored_against_what_happened()
    {
        var scores = Score(5, 10, 30);

        Assert.Equal(0, scores["total_over_steps coverage_50"]);
        Assert.Equal(1, scores["total_over_steps coverage_80"]);
        Assert.Equal(0.09, scores["threshold brier"], 12);
        Assert.Equal(0.7, scores["threshold mean_chance_60_80"]);
        Assert.Equal(1, scores["threshold observed_share_60_80"]);
        Assert.Equal(1, scores["peak_date mae"]);
        Assert.Equal(5, scores["peak_height mae"]);
        Assert.Equal(0.04, scores["peak_passed brier"], 12);
        Assert.Equal(5, scores["paths energy_score"], 12);
    }

    [Fact]
    public void An_answer_whose_outcome_is_not_yet_known_is_not_scored() => Assert.Empty(Score(5, 99, double.NaN));

    private static QuantilePrediction FromZeroTo(double top) =>
        new(QuantileLevelSet.Standard, [.. QuantileLevelSet.Standard.Select(level => top * level.Value)]);

    private static Dictionary<string, double> Score(params double[] truth)
    {
        var answers = new SeriesAnswers(new("North"), new PeriodTotal(Ahead[0], Ahead[1], false, FromZeroTo(50)))
        {
            Thresholds =
            [
                new(
                    new("20", ThresholdKind.Number, _ => 20),
                    [new(Ahead[0], 1, 20, 0.1, 0.1), new(Ahead[1], 2, 20, 0.65, 0.7)]
                ),
            ],
            Peak = new(
                PeakKind.Season,
                Round.Cutoff,
                Ahead[1],
                new(0.2, Ahead[0], Round.Cutoff, Ahead[1], FromZeroTo(50))
            ),
        };
        var outcomes = new AnswerOutcomes(
            new([answers]),
            _ =>
                new(
                    Ahead,
                    [
                        [13],
                        [34],
                    ]
                ),
            _ => Make.WeeksUpTo(Ahead[1], truth)
        );
        return AnswerScores
            .Of([outcomes], Period.Week)
            .ToDictionary(score => $"{score.Question} {score.Score}", score => score.Value);
    }
}
