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
        var distinct = WithoutRepeats(rows);
        var replicates = rows.GroupBy(row => row.Replicate)
            .OrderBy(replicate => replicate.Key, StringComparer.Ordinal)
            .ToList();
        var uncertain = rows.Find(row => row.Variance > 0);
        if (uncertain is not { Variance: > 0 } withVariance)
        {
            return OfReplicates(rows[0], distinct, replicates);
        }

        if (replicates.Count > 1)
        {
            throw new InputException(
                withVariance.Source,
                "a forecast has both replicates and a variance.",
                "Give one or the other."
            );
        }

        var steps = distinct.Values.ToDictionary(row => row.Date, EstimateOf);
        return new CurveForecast(rows[0].Model, rows[0].Location, rows[0].Origin, steps);
    }

    private static IPredictedValue EstimateOf(CurveForecastRow row) =>
        new Estimate(row.Value, row.Variance, row.SampleSize);

    private static Dictionary<(string Replicate, DateOnly Date), CurveForecastRow> WithoutRepeats(
        List<CurveForecastRow> rows
    )
    {
        var distinct = new Dictionary<(string Replicate, DateOnly Date), CurveForecastRow>();
        foreach (var row in rows)
        {
            var earlier = distinct.GetValueOrDefault((row.Replicate, row.Date), row);
            if (!earlier.Equals(row with { Source = earlier.Source }))
            {
                throw new InputException(
                    row.Source,
                    $"this forecast of {row.Date.Iso()} differs from the one in {earlier.Source}.",
                    "Keep one, or tell them apart with a column \"replicate\"."
                );
            }

            distinct[(row.Replicate, row.Date)] = earlier;
        }

        return distinct;
    }

    private static CurveForecast OfReplicates(
        CurveForecastRow first,
        Dictionary<(string Replicate, DateOnly Date), CurveForecastRow> rows,
        List<IGrouping<string, CurveForecastRow>> replicates
    )
    {
        var counted = replicates.FindAll(replicate => WeightOf(replicate) != 0);
        if (counted.Count == 0)
        {
            throw new InputException(
                first.Source,
                "every replicate of this forecast has the weight 0.",
                "Give at least one a positive weight."
            );
        }

        double ValueOf(IGrouping<string, CurveForecastRow> replicate, DateOnly date)
        {
            if (!rows.TryGetValue((replicate.Key, date), out var row))
            {
                throw new InputException(
                    replicate.First().Source,
                    $"replicate \"{replicate.Key}\" has no value for {date.Iso()}, but others of its forecast have.",
                    "Give every replicate of a forecast the same dates."
                );
            }

            return row.Value;
        }

        var steps = new Dictionary<DateOnly, IPredictedValue>();
        foreach (var date in rows.Keys.Select(key => key.Date).Distinct())
        {
            steps[date] = new ReplicateValues(counted.ConvertAll(replicate => ValueOf(replicate, date)));
        }

        var total = counted.Sum(WeightOf);
        return new CurveForecast(first.Model, first.Location, first.Origin, steps)
        {
            Weights = [.. counted.Select(replicate => WeightOf(replicate) / total)],
        };
    }

    private static double WeightOf(IEnumerable<CurveForecastRow> replicate)
    {
        var first = replicate.First();
        foreach (var row in replicate)
        {
            if (row.Weight != first.Weight)
            {
                throw new InputException(
                    row.Source,
                    $"the weight {row.Weight.Text()} differs from {first.Weight.Text()} in {first.Source}.",
                    "A replicate has one weight for all its dates."
                );
            }
        }

        return first.Weight;
    }
}
