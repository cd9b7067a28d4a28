namespace Flusion.Evaluation;

internal enum ScoreScale
{
    Natural,
    Log,
}

/// <summary>The scores of several models on one scale.</summary>
/// <param name="Scores">By model, in the order given, and then by task.</param>
/// <param name="Warnings">Forecasts that were left out or look wrong: one line for each model and fault.</param>
internal sealed record ScoreSet(IReadOnlyList<TaskScore> Scores, IReadOnlyList<string> Warnings);

/// <summary>Scores each forecast that has an observation.</summary>
internal sealed record Scorer
{
    // scoringutils' tolerance for the sum of named categories, and CDC's for bins, where a shortfall only harms the
    // forecast.
    private const double SumTolerance = 1e-4;
    private const double MostForBins = 1.1;

    public ScoreScale Scale { get; init; }

    /// <summary>The log scale is ln(x + offset).</summary>
    public double LogOffset { get; init; } = 1;

    /// <summary>
    /// Each ordinal target's categories, lowest first. Other targets get no ranked probability score.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> CategoryOrders { get; init; } =
        new Dictionary<string, IReadOnlyList<string>>();

    public BinScoring Bins { get; init; } = new();

    /// <summary>
    /// Whether the WIS is summed from the pinball losses of the levels, and not from its three parts. The two sums
    /// differ only by rounding in the last digits.
    /// </summary>
    public bool SumsWisByLevel { get; init; }

    public ScoreSet Score(IReadOnlyList<ModelForecasts> models, Truth truth, Workers? workers = null)
    {
        var sets = (workers ?? new Workers(1)).Map(models, model => Score(model, truth));
        return new ScoreSet([.. sets.SelectMany(set => set.Scores)], [.. sets.SelectMany(set => set.Warnings)]);
    }

    public ScoreSet Score(ModelForecasts model, Truth truth)
    {
        var scores = new List<TaskScore>();
        var faults = new List<(string Fault, ForecastTask Task)>();
        var sampled = new List<(TaskScore Score, SamplePrediction Samples)>();
        TaskScore? score = null;

        // A fixed order keeps sums the same whatever the order of the rows.
        foreach (var (task, prediction) in Forecast.InOrder(model.Forecasts))
        {
            if (score?.Task != task)
            {
                if (truth.Find(task) is not { } outcome)
                {
                    continue;
                }

                scores.Add(score = new TaskScore(model.ModelId, task, outcome));
            }

            if (Add(score, prediction) is { } fault)
            {
                faults.Add((fault, task));
            }
            else if (prediction is SamplePrediction samples && !double.IsNaN(score[Metric.Crps]))
            {
                sampled.Add((score, samples));
            }
        }

        foreach (var path in sampled.GroupBy(each => each.Score.Task with { Horizon = null, TargetEndDate = null }))
        {
            AddPath([.. path]);
        }

        scores.RemoveAll(each => each.IsEmpty);
        var warnings = faults
            .GroupBy(each => each.Fault, each => each.Task)
            .Select(tasks =>
                $"{model.ModelId}: {Wording.Count(tasks.Count(), "forecast")} {tasks.Key}. "
                + $"The first is {Describe(tasks.First())}."
            );
        return new ScoreSet(scores, [.. warnings]);
    }

    private static string Describe(ForecastTask task) =>
        $"for \"{task.Target}\" in {task.Location}, round {task.ReferenceDate.Iso()}"
        + (task.Horizon is { } horizon ? $", horizon {horizon.Text()}" : "");

    private string? AddQuantiles(TaskScore score, QuantilePrediction quantiles, double observed)
    {
        var parts = WeightedIntervalScore.Parts(quantiles, observed);
        score[Metric.Wis] = SumsWisByLevel ? WeightedIntervalScore.Of(quantiles, observed) : parts.Total;
        score[Metric.Dispersion] = parts.Dispersion;
        score[Metric.Overprediction] = parts.Overprediction;
        score[Metric.Underprediction] = parts.Underprediction;
        score[Metric.AbsoluteError] = Math.Abs(observed - quantiles.At(0.5));
        score[Metric.Bias] = QuantileCalibration.Bias(quantiles, observed);
        for (var i = 1; i < quantiles.Values.Length; i++)
        {
            if (quantiles.Values[i] < quantiles.Values[i - 1])
            {
                return "scored as submitted, although a higher level has a lower value";
            }
        }

        return null;
    }

    private static void AddIfAbsent(TaskScore score, Metric metric, double value) =>
        score[metric] = double.IsNaN(score[metric]) ? value : score[metric];

    /// <returns>What is wrong with the prediction, if anything.</returns>
    private string? Add(TaskScore score, Prediction prediction)
    {
        if (prediction.Values.Any(value => !double.IsFinite(value)))
        {
            return "left out for a value that is not a finite number";
        }

        if (prediction is CategoryPrediction categories)
        {
            return AddProbabilities(score, categories);
        }

        var observed = OnScale(score.Outcome.Value);
        if (double.IsNaN(score.Outcome.Value))
        {
            return null;
        }

        var scaled =
            Scale == ScoreScale.Natural ? prediction : prediction.WithValues([.. prediction.Values.Select(OnScale)]);
        if (!double.IsFinite(observed) || scaled.Values.Any(value => !double.IsFinite(value)))
        {
            return "left out of the log scale for a value or an observation at or below "
                + $"{(-LogOffset).Text()} (see --log-offset)";
        }

        switch (scaled)
        {
            case QuantilePrediction { Levels: var levels } when !WeightedIntervalScore.FormIntervals(levels):
                return "left out for levels that form no interval without "
                    + $"{Wording.List(WeightedIntervalScore.MissingPartners(levels))}";
            case QuantilePrediction quantiles:
                score.Quantiles = (QuantilePrediction)prediction;
                return AddQuantiles(score, quantiles, observed);
            case SamplePrediction:
                AddSamples(score, [.. scaled.Values.Sort()], observed);
                score.Quantiles ??= SampleScores.Quantiles(prediction);
                return null;
            case { Type: OutputType.Mean }:
                score[Metric.SquaredError] = Math.Pow(observed - scaled.Values[0], 2);
                return null;
            default:
                var isFromQuantiles = !double.IsNaN(score.Wis + score.AbsoluteError);
                score[Metric.AbsoluteError] = isFromQuantiles
                    ? score.AbsoluteError
                    : Math.Abs(observed - scaled.Values[0]);
                return null;
        }
    }

    private static void AddSamples(TaskScore score, ReadOnlySpan<double> sorted, double observed)
    {
        score[Metric.Crps] = SampleScores.Crps(sorted, observed);
        AddIfAbsent(score, Metric.AbsoluteError, Math.Abs(observed - SampleQuantile.OfSorted(sorted, 0.5)));
        AddIfAbsent(score, Metric.Bias, SampleScores.Bias(sorted, observed));
    }

    /// <summary>Samples form paths if they have the same ids at several horizons, in whatever order.</summary>
    private void AddPath(List<(TaskScore Score, SamplePrediction Samples)> steps)
    {
        var ids = steps[0].Samples.Ids.ToHashSet();
        if (
            steps.Count < 2
            || !steps.TrueForAll(step => step.Samples.Ids.Length == ids.Count && ids.SetEquals(step.Samples.Ids))
        )
        {
            return;
        }

        double[] InOrderOfIds(SamplePrediction samples)
        {
            var values = samples.Values.Select(OnScale).ToArray();
            Array.Sort(samples.Ids.ToArray(), values, StringComparer.Ordinal);
            return values;
        }

        var draws = steps.ConvertAll(step => InOrderOfIds(step.Samples));
        var observed = steps.ConvertAll(step => OnScale(step.Score.Outcome.Value));
        var energy = PathScores.Energy(draws, observed);
        var variogram = PathScores.Variogram(draws, observed);
        foreach (var (score, _) in steps)
        {
            score[Metric.EnergyScore] = energy;
            score[Metric.VariogramScore] = variogram;
        }
    }

    private string? AddProbabilities(TaskScore score, CategoryPrediction prediction)
    {
        if (prediction.Type == OutputType.Cdf)
        {
            AddIfAbsent(score, Metric.Rps, CategoryScores.RankedProbabilityScore(prediction, score.Outcome));
            return null;
        }

        var observed = Bins.ObservedBins(prediction, score.Outcome);
        if (observed.Count == 0)
        {
            return null;
        }

        var areBins = BinAxis.Of(prediction.Categories) is not null;
        var sum = prediction.Values.Sum();
        if (
            prediction.Values.Any(value => value < 0)
            || (areBins ? sum > MostForBins : Math.Abs(sum - 1) > SumTolerance)
        )
        {
            return "left out for probabilities that are negative or do not sum to 1";
        }

        if (areBins)
        {
            score[Metric.BinLogScore] = Bins.SingleBin(prediction, score.Outcome);
            score[Metric.MultiBinLogScore] = Bins.MultiBin(prediction, score.Outcome);
        }

        if (observed is [var category])
        {
            score[Metric.LogScore] = CategoryScores.LogScore(prediction, category);
            score[Metric.Rps] = CategoryOrders.TryGetValue(score.Task.Target, out var order)
                ? CategoryScores.RankedProbabilityScore(prediction, category, order)
                : double.NaN;
        }

        return null;
    }

    /// <summary>A forecast or observed value on the scale that is scored.</summary>
    public double OnScale(double value) => Scale == ScoreScale.Log ? Math.Log(value + LogOffset) : value;
}
