namespace Flusion.Studies.Curves;

/// <summary>
/// A forecast of one number. A distribution gives evenly spaced quantiles as its replicates, so that replicate i of a
/// curve is at the same level in every step: independent draws would make every curve jagged and every peak too high.
/// </summary>
internal interface IPredictedValue
{
    /// <param name="samples">How many values a distribution gives; replicates keep their own number.</param>
    double[] Replicates(int samples);
}

/// <summary>One value of each of the forecast's own replicates.</summary>
internal sealed record ReplicateValues(IReadOnlyList<double> Values) : IPredictedValue
{
    public double[] Replicates(int samples) => [.. Values];
}

/// <summary>A distribution that is known by its quantiles.</summary>
internal sealed record QuantileValues(QuantilePrediction Quantiles) : IPredictedValue
{
    public double[] Replicates(int samples)
    {
        var function = new QuantileFunction(Quantiles);
        return [.. Estimate.Levels(samples).Select(level => Math.Max(0, function.At(level)))];
    }
}

/// <summary>A distribution over dates.</summary>
/// <param name="Probabilities">In order of date, with a positive sum.</param>
internal sealed record DateProbabilities(IReadOnlyList<Observation> Probabilities) : IPredictedValue
{
    public double[] Replicates(int samples)
    {
        var drawn = SystematicSample.Of([.. Probabilities.Select(entry => entry.Value)], samples);
        return Array.ConvertAll(drawn, double (index) => Probabilities[index].Date.DayNumber);
    }
}
