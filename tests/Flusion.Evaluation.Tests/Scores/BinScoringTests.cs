namespace Flusion.Evaluation.Tests.Scores;

public class BinScoringTests
{
    // Twenty bins a tenth wide, with probabilities of 1/210, 2/210, and so on.
    private static readonly CategoryPrediction Tenths = Given.Pmf([
        .. Enumerable.Range(0, 20).Select(i => (new Bin(i / 10.0, (i + 1) / 10.0).ToString(), (i + 1) / 210.0)),
    ]);
    private static readonly CategoryPrediction Weeks = Given.Pmf(
        ("2016-12-24", 0.1),
        ("2016-12-31", 0.2),
        ("2017-01-07", 0.3),
        ("2017-01-14", 0.25),
        ("none", 0.15)
    );

    [Theory]
    [InlineData(1.1, null, 12)]
    [InlineData(1.18, null, 12)]
    [InlineData(1.18, 1, 13)]
    public void A_bin_holds_its_start_and_the_observation_may_be_rounded_first(
        double observed,
        int? decimals,
        int bin
    ) =>
        Assert.Equal(
            Math.Log(bin / 210.0),
            new BinScoring { Decimals = decimals }.SingleBin(Tenths, new Outcome(observed)),
            1e-12
        );

    [Theory]
    [InlineData(1.15, 7, 17)]
    [InlineData(0.1, 1, 7)]
    public void The_multi_bin_score_adds_half_a_point_on_each_side(double observed, int first, int last) =>
        Assert.Equal(
            Math.Log(Enumerable.Range(first, last - first + 1).Sum() / 210.0),
            new BinScoring().MultiBin(Tenths, new Outcome(observed)),
            1e-12
        );

    [Theory]
    [InlineData("2016-12-31", 0.2, 0.6)]
    [InlineData("2017-01-14", 0.25, 0.55)]
    [InlineData("none", 0.15, 0.15)]
    [InlineData("2016-12-24 2016-12-31", 0.3, 0.6)]
    public void Weeks_have_one_neighbour_on_each_side_and_ties_are_added(string observed, double inBin, double nearBin)
    {
        Assert.Equal(Math.Log(inBin), new BinScoring().SingleBin(Weeks, Outcome.Of(observed.Split(' '))), 1e-12);
        Assert.Equal(Math.Log(nearBin), new BinScoring().MultiBin(Weeks, Outcome.Of(observed.Split(' '))), 1e-12);
    }

    [Fact]
    public void An_observation_outside_every_bin_gets_the_floor() =>
        Assert.Equal(-10, new BinScoring().SingleBin(Tenths, new Outcome(7)));

    [Fact]
    public void Skill_is_one_over_the_geometric_mean_probability() =>
        Assert.Equal(4, BinScoring.Skill((Math.Log(0.5) + Math.Log(0.125)) / 2), 1e-12);
}
