using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <summary>How much a model leans on one feature: the mean over its bags and levels.</summary>
internal sealed record FeatureWeight(string Feature, string Group, double Splits, double Gain);

/// <summary>The weight of each of a boosted model's features, most often split first.</summary>
internal sealed record FeatureImportance(IReadOnlyList<FeatureWeight> Features)
{
    /// <summary>The sums within each feature set, which names them.</summary>
    public IEnumerable<FeatureWeight> Groups =>
        Features
            .GroupBy(weight => weight.Group)
            .Select(group => new FeatureWeight(
                group.Key,
                group.Key,
                group.Sum(weight => weight.Splits),
                group.Sum(weight => weight.Gain)
            ))
            .OrderByDescending(weight => weight.Splits);

    public static FeatureImportance Of(FeatureTable table, IReadOnlyList<BoosterFit> fits) =>
        new([
            .. table
                .Names.Select(
                    (name, column) =>
                        new FeatureWeight(
                            name,
                            table.Groups[column],
                            fits.Average(fit => fit.Splits[column]),
                            fits.Average(fit => fit.Gains[column])
                        )
                )
                .OrderByDescending(weight => weight.Splits),
        ]);
}
