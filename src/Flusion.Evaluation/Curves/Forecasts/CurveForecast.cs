namespace Flusion.Evaluation.Curves;

/// <summary>What one method said at one prediction time about one place's curve.</summary>
/// <param name="Model">The method.</param>
/// <param name="Location">The place.</param>
/// <param name="Origin">The newest date that it had seen. Steps up to this one are fitted values.</param>
/// <param name="Steps">The prediction for each date.</param>
internal sealed record CurveForecast(string Model, LocationCode Location, DateOnly Origin, IReadOnlyDictionary<DateOnly, IPredictedValue> Steps)
{
    /// <summary>The weight of each replicate, with the sum 1; null if the steps are distributions, which are sampled.</summary>
    public double[]? Weights { get; init; }

    /// <summary>Features that the method states outright, by name, as in a hub's peak targets. A time is a day number.</summary>
    public IReadOnlyDictionary<string, IPredictedValue> Stated { get; init; } = new Dictionary<string, IPredictedValue>();

    public double[] WeightsOf(int samples) => Weights ?? EqualWeights(samples);

    public static double[] EqualWeights(int count) => [.. Enumerable.Repeat(1.0 / count, count)];
}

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
        var total = Probabilities.Sum(entry => entry.Value);
        var (index, cumulative) = (0, Probabilities[0].Value);
        var days = new List<double>(samples);
        foreach (var level in Estimate.Levels(samples))
        {
            while (cumulative < level * total)
            {
                cumulative += Probabilities[++index].Value;
            }

            days.Add(Probabilities[index].Date.DayNumber);
        }

        return [.. days];
    }
}
