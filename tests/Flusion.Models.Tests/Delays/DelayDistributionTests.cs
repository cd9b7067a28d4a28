using Flusion.Models.Delays;

namespace Flusion.Models.Tests.Delays;

public class DelayDistributionTests
{
    [Fact]
    public void The_shares_are_those_of_the_periods_that_are_old_enough()
    {
        var delays = new DelayDistribution(Triangle(_ => [2000, 5000, 3000]), halfLife: 13);

        Assert.Equal(0.2, delays.ShareWithin(0), 1e-3);
        Assert.Equal(0.7, delays.ShareWithin(1), 1e-3);
        Assert.Equal(2, delays.IncompleteAges);
        Assert.Equal(0.2, delays.PossibleShares(0).Average(), 0.005);
    }

    [Fact]
    public void Erratic_reporting_widens_the_nowcast()
    {
        var steady = Nowcast(Triangle(_ => [500, 500]));
        var erratic = Nowcast(
            Triangle(week =>
                week % 2 == 1 && week < 29 ? [200, 800]
                : week < 29 ? [800, 200]
                : [500, 500]
            )
        );

        Assert.InRange(steady.At(0.5), 950, 1050);
        Assert.True(erratic.At(0.975) - erratic.At(0.025) > 1.3 * (steady.At(0.975) - steady.At(0.025)));
    }

    [Fact]
    public void One_backlog_does_not_lengthen_the_delays()
    {
        var triangle = Triangle(_ => [40, 10]);
        foreach (var week in Enumerable.Range(10, 16))
        {
            triangle.Counts[week][27 - week] += 25;
        }

        Assert.Equal(0.8, new DelayDistribution(triangle, halfLife: 13).ShareWithin(0), 0.01);
    }

    private static QuantilePrediction Nowcast(ReportingTriangle triangle)
    {
        var smoother = new CountSmoother(triangle, new DelayDistribution(triangle, halfLife: 13));
        var finals = smoother.FinalCounts(1, QuantileLevelSet.Standard, new Seed(1).CreateRandom());
        return new QuantilePrediction(QuantileLevelSet.Standard, [.. finals[0]]);
    }

    private static ReportingTriangle Triangle(Func<int, double[]> byDelay) =>
        new([
            .. Enumerable.Range(0, 30).Select(week => byDelay(week).Concat(new double[30]).Take(30 - week).ToArray()),
        ]);
}
