namespace Flusion.Studies.Curves;

/// <summary>The pairs of observed and predicted numbers that one forecast yields for one feature.</summary>
/// <param name="Forecast">The forecast.</param>
/// <param name="Terms">Those of each observed number have the total weight 1.</param>
/// <param name="Missed">The weight of the replicates in which the feature never occurs.</param>
internal sealed record ForecastTerms(
    CurveForecast Forecast,
    IReadOnlyList<ErrorTerm> Terms,
    double Missed = double.NaN
);

/// <summary>Pairs forecasts with one observed season.</summary>
internal sealed class SeasonComparison
{
    // Its multiples, modulo 1, spread evenly, which pairs two sorted samples as if they were independent.
    private const double GoldenRatio = 0.6180339887498949;

    private readonly SeasonCurve observed;
    private readonly ComparisonOptions options;

    // For each step, equally likely true values; just one if the observation is taken as exact.
    private readonly double[][] truths;
    private readonly Dictionary<ICurveFeature, double[]> trueFeatures = [];

    public SeasonComparison(SeasonCurve observed, ComparisonOptions options)
    {
        this.observed = observed;
        this.options = options;
        truths =
            options.Stochastic == StochasticUse.Sampled && observed.Estimates is { } estimates
                ? [.. estimates.Select(estimate => estimate.Replicates(options.Samples))]
                : [.. observed.Values.Values.ToArray().Select(value => new[] { value })];
    }

    public ErrorScale ScaleOf(string feature) =>
        Find(feature)?.Unit is null or FeatureUnit.Value ? ErrorScale.Of(observed.Values) : ErrorScale.Unit;

    /// <summary>Null if the forecast says nothing about the feature, or nothing that counts.</summary>
    public ForecastTerms? TermsOf(string feature, AlignedForecast forecast) =>
        feature switch
        {
            ComparisonOptions.OneStep => StepTerms(forecast, [forecast.OriginIndex + 1]),
            ComparisonOptions.WholeCurve => StepTerms(forecast, Enumerable.Range(0, observed.Values.Count)),
            _ => FeatureTerms(Find(feature)!, forecast),
        };

    private static ICurveFeature? Find(string name) =>
        CurveFeatures.All.FirstOrDefault(feature => feature.Name == name);

    private ForecastTerms? StepTerms(AlignedForecast forecast, IEnumerable<int> indices)
    {
        var terms = indices
            .Where(forecast.Has)
            .SelectMany(index =>
                Pair(truths[index], forecast.ValuesAt(index), forecast.Weights, forecast.RandomWalkAt(index))
            )
            .ToList();
        return terms.Count == 0 ? null : new ForecastTerms(forecast.Forecast, terms);
    }

    private ForecastTerms? FeatureTerms(ICurveFeature feature, AlignedForecast forecast)
    {
        var stated = forecast.Forecast.Stated.GetValueOrDefault(feature.Name);
        var isPredicted = stated is not null || forecast.ReachesEnd;
        if (!isPredicted || !feature.AppliesTo(observed) || feature.Of(observed) is not { } actual)
        {
            return null;
        }

        if (options.Mode == EvaluationMode.Forecasting && forecast.OriginIndex > actual.OccursAt)
        {
            return null;
        }

        // Leaving out a forecast in which the feature never occurs would reward it. It counts as none, or as just after
        // the end.
        var never = feature.Unit == FeatureUnit.Time ? observed.Values.Count + 1 : 0;
        var (predicted, weights) = stated is null ? CurveValues(forecast, feature) : StatedValues(stated, feature);
        var randomWalk = feature.Of(forecast.RandomWalk)?.Value ?? never;
        var terms = Pair(
            TrueValues(feature, never),
            [.. predicted.Select(value => value ?? never)],
            weights,
            randomWalk
        );
        var missed = predicted.Zip(weights, (value, weight) => value is null ? weight : 0).Sum();
        return new ForecastTerms(forecast.Forecast, [.. terms], missed);
    }

    /// <summary>The feature in each of the equally likely true curves.</summary>
    private double[] TrueValues(ICurveFeature feature, double never)
    {
        if (!trueFeatures.TryGetValue(feature, out var values))
        {
            values = new double[truths[0].Length];
            for (var draw = 0; draw < values.Length; draw++)
            {
                var curve = observed.With([.. truths.Select(step => step[draw])]);
                values[draw] = feature.Of(curve)?.Value ?? never;
            }

            trueFeatures[feature] = values;
        }

        return values;
    }

    private static (double?[] Values, double[] Weights) CurveValues(AlignedForecast forecast, ICurveFeature feature) =>
        ([.. forecast.Replicates.Select(curve => feature.Of(curve)?.Value)], forecast.Weights);

    private (double?[] Values, double[] Weights) StatedValues(IPredictedValue stated, ICurveFeature feature)
    {
        double PositionOf(double day) => ((day - observed.Values.Start.DayNumber) / observed.Values.StepDays) + 1;
        var values = stated
            .Replicates(options.Samples)
            .Select(double? (value) => feature.Unit == FeatureUnit.Time ? PositionOf(value) : value);
        return options.Stochastic == StochasticUse.Mean
            ? ([values.Average()], [1])
            : ([.. values], CurveForecast.EqualWeights(options.Samples));
    }

    private IEnumerable<ErrorTerm> Pair(double[] truth, double[] predicted, double[] weights, double randomWalk)
    {
        if (options.Stochastic == StochasticUse.Median)
        {
            predicted = [WeightedAverage.Median([.. predicted], [.. weights])];
            weights = [1];
        }

        // A lone prediction meets every true value; replicates share them out.
        var repeats = (truth.Length + predicted.Length - 1) / predicted.Length;
        for (var pair = 0; pair < predicted.Length * repeats; pair++)
        {
            var replicate = pair / repeats;
            var draw = predicted.Length == 1 ? pair : (int)((pair + 0.5) * GoldenRatio % 1 * truth.Length);
            yield return new ErrorTerm(
                truth[draw],
                predicted[replicate],
                randomWalk,
                weights[replicate] / repeats,
                replicate
            );
        }
    }
}
