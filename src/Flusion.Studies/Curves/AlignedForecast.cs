namespace Flusion.Studies.Curves;

/// <summary>
/// A forecast laid over the observed season: whole curves that have the observed one's dates, gaps and thresholds.
/// </summary>
internal sealed class AlignedForecast
{
    private readonly SeasonCurve observed;
    private readonly ComparisonOptions options;
    private readonly double[]?[] steps;
    private readonly Lazy<SeasonCurve[]> replicates;
    private readonly Lazy<SeasonCurve> randomWalk;

    public AlignedForecast(CurveForecast forecast, SeasonCurve observed, ComparisonOptions options)
    {
        this.observed = observed;
        this.options = options;
        Forecast = forecast;
        OriginIndex = observed.Values.IndexOf(forecast.Origin);
        steps = new double[observed.Values.Count][];
        Weights = options.Stochastic == StochasticUse.Mean ? [1] : forecast.WeightsOf(options.Samples);
        ReachesEnd = Enumerable
            .Range(0, steps.Length)
            .All(index => index <= OriginIndex || double.IsNaN(observed.Values[index]) || Has(index));
        replicates = new(() => [.. Enumerable.Range(0, Weights.Length).Select(Replicate)]);
        randomWalk = new(() => Curve(index => index > OriginIndex ? RandomWalkAt(index) : null));
    }

    public CurveForecast Forecast { get; }

    /// <summary>The index, in the observed curve, of the prediction time.</summary>
    public int OriginIndex { get; }

    public double[] Weights { get; }

    /// <summary>Whether it covers all that was still to be observed, so that its curves have features.</summary>
    public bool ReachesEnd { get; }

    public IReadOnlyList<SeasonCurve> Replicates => replicates.Value;

    /// <summary>The observations up to the prediction time, and then the newest of them for good.</summary>
    public SeasonCurve RandomWalk => randomWalk.Value;

    /// <summary>
    /// Whether the step is observed, and has a prediction or a fitted value that counts in this mode.
    /// </summary>
    public bool Has(int index) =>
        (index > OriginIndex || options.Mode == EvaluationMode.Calibration)
        && !double.IsNaN(observed.Values[index])
        && (steps[index] is not null || Forecast.Steps.ContainsKey(observed.Values.DateAt(index)));

    /// <summary>Each replicate's value in a step that the forecast has.</summary>
    public double[] ValuesAt(int index) => steps[index] ??= ValuesOf(Forecast.Steps[observed.Values.DateAt(index)]);

    /// <summary>
    /// The newest observation before a step that was known at the prediction time; for the first step, its own.
    /// </summary>
    public double RandomWalkAt(int index)
    {
        var known = Math.Max(0, Math.Min(index - 1, OriginIndex));
        while (double.IsNaN(observed.Values[known]))
        {
            known--;
        }

        return observed.Values[known];
    }

    private double[] ValuesOf(IPredictedValue step)
    {
        if (options.Stochastic != StochasticUse.Mean)
        {
            return step.Replicates(options.Samples);
        }

        if (step is Estimate estimate)
        {
            return [estimate.Mean];
        }

        return [WeightedAverage.Mean(step.Replicates(options.Samples), Forecast.WeightsOf(options.Samples))];
    }

    private SeasonCurve Replicate(int replicate) => Curve(index => Has(index) ? ValuesAt(index)[replicate] : null);

    private SeasonCurve Curve(Func<int, double?> predicted)
    {
        var values = observed.Values.Values.ToArray();
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = double.IsNaN(values[index]) ? double.NaN : predicted(index) ?? values[index];
        }

        return observed.With(values);
    }
}
