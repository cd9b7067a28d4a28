using Flusion.Studies.EnsembleSize;

namespace Flusion.Studies.Tests.EnsembleSize;

public class SubsetsTests
{
    [Fact]
    public void Few_subsets_are_all_listed() =>
        Assert.Equal(
            [
                [0, 1],
                [0, 2],
                [0, 3],
                [1, 2],
                [1, 3],
                [2, 3],
            ],
            Subsets.Of(models: 4, size: 2, most: 6, new Seed(1))
        );

    [Fact]
    public void Twenty_three_models_give_the_18553_ensembles_of_the_paper() =>
        Assert.Equal(
            18_553,
            Enumerable
                .Range(1, 23)
                .Sum(size =>
                    Subsets.Of(23, size, 1000, new Seed(1)).DistinctBy(subset => string.Join(',', subset)).Count()
                )
        );

    [Fact]
    public void A_sample_depends_only_on_its_seed_and_favours_no_model()
    {
        var sample = Subsets.Of(20, 10, 1000, new Seed(1));

        Assert.Equal(sample, Subsets.Of(20, 10, 1000, new Seed(1)));
        Assert.NotEqual(sample, Subsets.Of(20, 10, 1000, new Seed(2)));
        Assert.All(sample.SelectMany(subset => subset).CountBy(model => model), model =>
            Assert.InRange(model.Value, 440, 560)
        );
    }
}
