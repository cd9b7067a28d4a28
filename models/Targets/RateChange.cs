namespace Flusion.Models.Targets;

/// <summary>Sorts the change between two weeks' counts into five categories.</summary>
/// <param name="Stable">A smaller change is stable.</param>
/// <param name="Large">A change of this size or more is large, unless it is stable.</param>
internal readonly record struct RateChange(double Stable, double Large)
{
    /// <summary>A revision can move a change into any category.</summary>
    private const double Floor = 0.0005;

    public static IReadOnlyList<string> Categories { get; } =
    ["large_decrease", "decrease", "stable", "increase", "large_increase"];

    /// <summary>The position in <see cref="Categories"/>.</summary>
    public int CategoryOf(double change) =>
        2
        + (
            Math.Sign(change)
            * (
                Math.Abs(change) < Stable ? 0
                : Math.Abs(change) < Large ? 1
                : 2
            )
        );

    /// <summary>The share of paths in each category. Both weeks are uncertain, and a path pairs their values.</summary>
    public CategoryPrediction Predict(double[] from, double[] to)
    {
        var counts = new double[Categories.Count];
        for (var path = 0; path < from.Length; path++)
        {
            counts[CategoryOf(Math.Round(to[path]) - Math.Round(from[path]))]++;
        }

        return CategoryShares.Of(Categories, counts, _ => Floor);
    }
}
