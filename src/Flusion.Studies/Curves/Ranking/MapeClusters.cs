namespace Flusion.Studies.Curves;

/// <summary>
/// Sorts methods into four classes by their MAPE, which unlike a rank says how good a method is on its own.
/// </summary>
internal static class MapeClusters
{
    private static readonly double[] UpperLimits = [0.5, 1, 2];

    /// <summary>
    /// What the clusters rest on: the paper's six measures of the one-step curve, and cMAPE for curves with zeros. A
    /// method's cluster must not depend on the others, so all its forecasts count.
    /// </summary>
    public static ComparisonOptions Comparison(ComparisonOptions options) =>
        options with
        {
            Features = [ComparisonOptions.OneStep],
            Measures = [.. ErrorMeasures.Consensus, .. ErrorMeasures.Named("cmape")],
            AllOrigins = true,
        };

    /// <summary>From 1 to 4. A limit belongs to the better cluster.</summary>
    public static int Of(double mape) => 1 + UpperLimits.Count(limit => mape > limit);

    /// <summary>
    /// Each method's measures, averaged over places and seasons, and its cluster by <c>cmape</c>, which is MAPE but for
    /// zeros, or else by <c>mape</c>.
    /// </summary>
    /// <exception cref="InputException">
    /// The table has neither, or it is about several features and none is the one-step curve.
    /// </exception>
    public static ResultTable Table(ErrorTable errors)
    {
        var names = errors.Measures.Select(name => name.ToLowerInvariant()).ToList();
        var column = names.Contains("cmape") ? names.IndexOf("cmape") : names.IndexOf("mape");
        var features = errors.Rows.Select(row => row.Scope.Feature).Distinct().ToList();
        if (column < 0 || (features.Count > 1 && !features.Contains(ComparisonOptions.OneStep)))
        {
            throw new InputException(
                $"Clusters need the MAPE of one feature, but these are {Wording.List(errors.Measures)} of "
                    + $"{Wording.Count(features.Count, "feature")}.",
                "Use the result of \"flusion curves errors --features one_step\"."
            );
        }

        var methods = errors
            .Rows.Where(row => features.Count == 1 || row.Scope.Feature == ComparisonOptions.OneStep)
            .GroupBy(row => row.Model)
            .Select(rows =>
                (
                    Model: rows.Key,
                    Means: names.Select((_, index) => MeanOf(rows.Select(row => row.Values[index]))).ToList()
                )
            )
            .OrderBy(method => double.IsNaN(method.Means[column]))
            .ThenBy(method => method.Means[column])
            .ThenBy(method => method.Model, StringComparer.Ordinal);
        var table = methods.Select(
            IReadOnlyList<object?> (method) =>
                [method.Model, double.IsNaN(method.Means[column]) ? null : Of(method.Means[column]), .. method.Means]
        );
        return new ResultTable(["model_id", "cluster", .. names], [.. table]);
    }

    private static double MeanOf(IEnumerable<double> values) =>
        values.Where(value => !double.IsNaN(value)).DefaultIfEmpty(double.NaN).Average();
}
