using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace Flusion.Models.Boosting;

/// <summary>The settings of each LightGBM fit. The defaults are LightGBM's own.</summary>
internal sealed record TreeOptions
{
    [Description("The number of trees in a fit.")]
    [Range(1, 100_000)]
    public int Trees { get; init; } = 100;

    [Description("The most leaves that a tree may have.")]
    [Range(2, 4096)]
    public int Leaves { get; init; } = 31;

    [Description("How much of each tree's correction is applied.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true)]
    public double LearningRate { get; init; } = 0.1;

    [Description("The fewest training rows in a leaf.")]
    [Range(1, 1_000_000)]
    public int MinRowsPerLeaf { get; init; } = 20;

    [Description("The share of the features that each tree may use.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true)]
    public double FeatureShare { get; init; } = 1;

    [Description("The most bins that a feature's values are sorted into.")]
    [Range(2, 1024)]
    public int Bins { get; init; } = 255;

    [Description("How many rows are sampled to place the bins' edges.")]
    [Range(100, 100_000_000)]
    public int BinningRows { get; init; } = 200_000;

    // By row, one pass fills the histograms of all features, which is a fifth faster unless a tree skips some of them.
    private string HistogramLayout => FeatureShare < 1 ? "force_col_wise" : "force_row_wise";

    /// <summary>
    /// One thread and a fixed histogram layout make a fit repeatable. Fits run side by side instead, which is faster
    /// than OpenMP inside one.
    /// </summary>
    public string DatasetParameters(Seed seed) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"verbosity=-1 num_threads=1 deterministic=true {HistogramLayout}=true max_bin={Bins} "
                + $"bin_construct_sample_cnt={BinningRows} "
                + $"min_data_in_leaf={MinRowsPerLeaf} data_random_seed={seed.AsInt32}"
        );

    public string BoosterParameters(Seed seed, QuantileLevel level) =>
        Parameters(seed, $"quantile alpha={level}", seed.For(level.ToString()));

    /// <summary>For a least-squares fit.</summary>
    public string MeanParameters(Seed seed) => Parameters(seed, "regression", seed.For("mean"));

    private string Parameters(Seed seed, string objective, Seed featureSeed) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{DatasetParameters(seed)} objective={objective} metric=none num_leaves={Leaves} "
                + $"learning_rate={LearningRate} "
                + $"feature_fraction={FeatureShare} feature_fraction_seed={featureSeed.AsInt32}"
        );
}
