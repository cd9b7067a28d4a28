namespace Flusion.Features;

/// <summary>
/// A feature's value at an index of a series, for a target <paramref name="step"/> steps later; NaN if unknown.
/// </summary>
/// <remarks>It may read the series at that index and before, never after.</remarks>
internal delegate double FeatureValue(int index, int step);

/// <summary>One column of the training table.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="For">Prepares it for one series.</param>
internal sealed record FeatureColumn(string Name, Func<StandardisedSeries, FeatureValue> For)
{
    /// <summary>Whether its value depends on the step ahead. Other columns are computed once for each origin.</summary>
    public bool DependsOnStep { get; init; }

    /// <summary>A column with one value for a whole series.</summary>
    public static FeatureColumn Constant(string name, Func<StandardisedSeries, double> valueOf) => new(name, series =>
        {
            var value = valueOf(series);
            return (_, _) => value;
        });

    /// <summary>The same column as it was some steps earlier.</summary>
    public FeatureColumn Lagged(int lag) =>
        lag == 0
            ? this
            : this with
            {
                Name = $"{Name}_lag{lag}",
                For = series =>
                {
                    var unlagged = For(series);
                    return (index, step) => unlagged(index - lag, step);
                },
            };
}
