namespace Flusion.Studies.Curves;

/// <summary>
/// Puts the rows of a plain table together: single curves, weighted replicates, or means with variances.
/// </summary>
internal static class PlainCurves
{
    /// <exception cref="InputException">Rows contradict each other, or a replicate lacks a date.</exception>
    public static IReadOnlyList<CurveForecast> Of(IEnumerable<CurveForecastRow> rows) =>
        [.. rows.GroupBy(row => (row.Model, row.Location, row.Origin)).Select(forecast => Assemble([.. forecast]))];

    private static CurveForecast Assemble(List<CurveForecastRow> rows)
    {
        var cells = new Dictionary<(string Replicate, DateOnly Date), CurveForecastRow>();
        foreach (var row in rows)
        {
            var earlier = cells.GetValueOrDefault((row.Replicate, row.Date), row);
            cells[(row.Replicate, row.Date)] = (row with { Source = earlier.Source }).Equals(earlier)
                ? earlier
                : throw new InputException(
                    row.Source,
                    $"this forecast of {row.Date.Iso()} differs from the one in {earlier.Source}.",
                    "Keep one, or tell them apart with a column \"replicate\"."
                );
        }

        var first = rows[0];
        var replicates = rows.GroupBy(row => row.Replicate)
            .OrderBy(replicate => replicate.Key, StringComparer.Ordinal)
            .ToList();
        if (rows.Find(row => row.Variance > 0) is { Variance: > 0 } uncertain)
        {
            return replicates.Count == 1
                ? new CurveForecast(
                    first.Model,
                    first.Location,
                    first.Origin,
                    cells.Values.ToDictionary(
                        row => row.Date,
                        IPredictedValue (row) => new Estimate(row.Value, row.Variance, row.SampleSize)
                    )
                )
                : throw new InputException(
                    uncertain.Source,
                    "a forecast has both replicates and a variance.",
                    "Give one or the other."
                );
        }

        replicates.RemoveAll(replicate => WeightOf(replicate) == 0);
        var total =
            replicates.Count > 0
                ? replicates.Sum(WeightOf)
                : throw new InputException(
                    first.Source,
                    "every replicate of this forecast has the weight 0.",
                    "Give at least one a positive weight."
                );
        var steps = rows.Select(row => row.Date)
            .Distinct()
            .ToDictionary(
                date => date,
                IPredictedValue (date) =>
                    new ReplicateValues(
                        replicates.ConvertAll(replicate =>
                            cells.TryGetValue((replicate.Key, date), out var row)
                                ? row.Value
                                : throw new InputException(
                                    replicate.First().Source,
                                    $"replicate \"{replicate.Key}\" has no value for {date.Iso()}, "
                                        + "but others of its forecast have.",
                                    "Give every replicate of a forecast the same dates."
                                )
                        )
                    )
            );
        return new CurveForecast(first.Model, first.Location, first.Origin, steps)
        {
            Weights = [.. replicates.Select(rowsOfOne => WeightOf(rowsOfOne) / total)],
        };
    }

    private static double WeightOf(IEnumerable<CurveForecastRow> replicate)
    {
        var first = replicate.First();
        foreach (var row in replicate.Where(row => row.Weight != first.Weight))
        {
            throw new InputException(
                row.Source,
                $"the weight {row.Weight.Text()} differs from {first.Weight.Text()} in {first.Source}.",
                "A replicate has one weight for all its dates."
            );
        }

        return first.Weight;
    }
}
