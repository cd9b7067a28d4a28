using Flusion.Models.Research.Regimes;

namespace Flusion.Models.Tests.Research.Regimes;

public class CoriEstimatorTests
{
    [Theory]
    [InlineData(0.7)]
    [InlineData(1.8)]
    public void It_recovers_the_R_of_a_renewal_process(double reproduction)
    {
        var estimator = new CoriEstimator();
        List<double> cases = [1e7];
        while (cases.Count < 40)
        {
            cases.Add(
                reproduction
                    * estimator.Generation.Zip(Enumerable.Reverse(cases), (share, earlier) => share * earlier).Sum()
            );
        }

        Assert.Equal(reproduction, estimator.Latest([.. cases]), 1e-4);
    }

    [Fact]
    public void The_generation_time_keeps_its_mean_in_whole_days() =>
        Assert.Equal(4, new CoriEstimator().Generation.Select((share, index) => share * (index + 1)).Sum(), 0.05);

    [Fact]
    public void An_outbreak_that_is_over_is_not_called_explosive() =>
        Assert.Equal("minimal", Regime.Of(new CoriEstimator().Latest([0, double.NaN, 0, 0])).Name);
}
