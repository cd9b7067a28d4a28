namespace Flusion.Evaluation.Tests.Scores;

public class CategoryScoresTests
{
    private static readonly string[] Order = ["low", "medium", "high"];

    [Fact]
    public void Categories_are_matched_by_name_and_not_by_position()
    {
        foreach (
            var forecast in new[]
            {
                Given.Pmf(("low", 0.2), ("medium", 0.5), ("high", 0.3)),
                Given.Pmf(("high", 0.3), ("low", 0.2), ("medium", 0.5)),
            }
        )
        {
            Assert.Equal(
                (0.2 * 0.2) + (0.3 * 0.3),
                CategoryScores.RankedProbabilityScore(forecast, "medium", Order),
                1e-12
            );
            Assert.Equal(Math.Log(2), CategoryScores.LogScore(forecast, "medium"), 1e-12);
        }
    }

    [Fact]
    public void An_omitted_category_has_no_probability()
    {
        var forecast = Given.Pmf(("low", 0.5), ("medium", 0.5));
        Assert.Equal(double.PositiveInfinity, CategoryScores.LogScore(forecast, "high"));
        Assert.Equal(1.25, CategoryScores.RankedProbabilityScore(forecast, "high", Order));
    }

    [Fact]
    public void A_category_outside_the_order_leaves_no_rps() =>
        Assert.Equal(double.NaN, CategoryScores.RankedProbabilityScore(Given.Pmf(("odd", 1)), "low", Order));

    [Fact]
    public void A_cdf_scores_the_same_against_a_number_and_against_an_oracle()
    {
        var cdf = new CategoryPrediction(["5", "10", "20"], [0.1, 0.6, 1], cumulative: true);
        Assert.Equal(0.01 + 0.16, CategoryScores.RankedProbabilityScore(cdf, new Outcome(10)), 1e-12);
        Assert.Equal(
            0.01 + 0.16,
            CategoryScores.RankedProbabilityScore(cdf, new Outcome { Reached = ["10", "20"] }),
            1e-12
        );
    }
}
