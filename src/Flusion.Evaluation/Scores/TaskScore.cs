using System.Runtime.CompilerServices;

namespace Flusion.Evaluation;

/// <summary>The scores of one model on one task, from every output type that it gave.</summary>
internal sealed class TaskScore
{
    private MetricValues values;

    public TaskScore(string modelId, ForecastTask task, Outcome outcome)
    {
        (ModelId, Task, Outcome) = (modelId, task, outcome);
        ((Span<double>)values).Fill(double.NaN);
    }

    public string ModelId { get; }

    public ForecastTask Task { get; }

    /// <summary>What was observed, on the natural scale.</summary>
    public Outcome Outcome { get; }

    /// <summary>
    /// The quantiles on the natural scale, as submitted or as read from samples. Coverage is the same on any scale.
    /// </summary>
    public QuantilePrediction? Quantiles { get; set; }

    public double Wis => this[Metric.Wis];

    public double AbsoluteError => this[Metric.AbsoluteError];

    public bool IsEmpty => !((ReadOnlySpan<double>)values).ContainsAnyExcept(double.NaN);

    /// <summary>NaN if the metric does not apply.</summary>
    public double this[Metric metric]
    {
        get => values[(int)metric];
        set => values[(int)metric] = value;
    }

    /// <summary>
    /// Whether the central interval of a nominal coverage, such as 0.9, held the observation; null without that
    /// interval.
    /// </summary>
    public bool? Covers(double nominal) =>
        Quantiles is null ? null : QuantileCalibration.IntervalCovers(Quantiles, nominal, Outcome.Value);

    [InlineArray(Metrics.Count)]
    private struct MetricValues
    {
        private double first;
    }
}
