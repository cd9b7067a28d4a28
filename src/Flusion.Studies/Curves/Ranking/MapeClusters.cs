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
            .OrderBy(method => double.IsNaN(MeanOf(method, column)))
            .ThenBy(method => MeanOf(method, column))
            .ThenBy(method => method.Key, StringComparer.Ordinal)
            .ToList();
        List<(string Name, Func<IGrouping<string, ErrorRow>, object?> Cell)> columns =
        [
            ("model_id", method => method.Key),
            ("cluster", method => ClusterOf(MeanOf(method, column))),
        ];
        foreach (var (index, name) in names.Index())
        {
            columns.Add((name, method => MeanOf(method, index)));
        }

        return ResultTable.Of(methods, columns);
    }

    private static int? ClusterOf(double mape) => double.IsNaN(mape) ? null : Of(mape);

    private static double MeanOf(IEnumerable<ErrorRow> rows, int measure) =>
        rows.Select(row => row.Values[measure])
            .Where(value => !double.IsNaN(value))
            .DefaultIfEmpty(double.NaN)
            .Average();
}
