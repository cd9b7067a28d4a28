using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Statistical;

namespace Flusion.Models.Tests.Research.Statistical;

public class ExponentialTests
{
    private static readonly double[] Growth = [.. Enumerable.Range(0, 30).Select(day => 5 * Math.Exp(0.1 * day))];

    [Fact]
    public void It_continues_exact_growth() =>
        Assert.Equal(5 * Math.Exp(3.6), new Exponential().Predict(new History(Growth), 7)[6].Mean, 1e-4);

    [Fact]
    public void Only_the_published_fit_overlooks_the_newest_value()
    {
        var jump = new History([.. Growth[..^1], 500]);

        Assert.Equal(
            5 * Math.Exp(3),
            new Exponential { Published = true }
                .Predict(jump, 1)[0]
                .Mean,
            1e-4
        );
        Assert.True(new Exponential().Predict(jump, 1)[0].Mean > 200);
    }

    [Fact]
    public void The_growth_rate_follows_a_covariate_and_keeps_its_newest_value()
    {
        double[] mobility = [.. Enumerable.Range(0, 14).Select(day => day < 8 ? 1 : 0.5)];
        var history = new History([.. mobility.Select((level, day) => 100 * Math.Exp(0.2 * level * day))])
        {
            Covariates = new Dictionary<string, double[]> { ["mobility"] = mobility },
        };

        Assert.Equal(
            100 * Math.Exp(0.1 * 20),
            new ExponentialMulti { Covariates = ["mobility"] }
                .Predict(history, 7)[6]
                .Mean,
            1e-3
        );
    }
}
