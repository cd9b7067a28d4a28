using Flusion.Models.Boosting;

namespace Flusion.Models.Tests;

public class BoosterTests
{
    [Theory]
    [InlineData(0.1)]
    [InlineData(0.9)]
    public void A_fit_finds_the_conditional_quantile(double level)
    {
        var random = new Random(1);
        var features = Enumerable.Range(0, 4000).Select(row => (float)(row % 2)).ToArray();
        var targets = features.Select(x => (10 * x) + ((1 + x) * random.NextSingle())).ToArray();
        var trees = new TreeOptions { LearningRate = 0.3 };
        using var dataset = BinnedDataset.Create(features, targets, trees.DatasetParameters(default));
        using var booster = Booster.Fit(
            dataset,
            trees.BoosterParameters(default, new QuantileLevel(level)),
            trees.Trees,
            CancellationToken.None
        );

        Assert.Equal(level, booster.Predict([0])[0], 0.03);
        Assert.Equal(10 + (2 * level), booster.Predict([1])[0], 0.06);
    }

    [Fact]
    public void A_library_that_does_not_load_gives_a_message_that_says_what_to_install()
    {
        var message = Assert.Throws<UnavailableException>(() => LightGbmLibrary.Load("no-such-library.so")).Message;

        Assert.All(
            ["no-such-library.so", "Visual C++", "libgomp1", "brew install lightgbm", "FLUSION_LIGHTGBM"],
            part => Assert.Contains(part, message)
        );
    }
}
