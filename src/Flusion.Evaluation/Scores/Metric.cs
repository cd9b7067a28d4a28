namespace Flusion.Evaluation;

/// <summary>A number that one forecast earns.</summary>
internal enum Metric
{
    Wis,
    Dispersion,
    Overprediction,
    Underprediction,

    /// <summary>
    /// Of the median: from quantiles if there are any, else from a point forecast, else from samples.
    /// </summary>
    AbsoluteError,

    /// <summary>Of a forecast mean.</summary>
    SquaredError,
    Bias,
    Crps,
    LogScore,
    Rps,

    /// <summary>As <see cref="BinScoring"/> defines it, so higher is better.</summary>
    BinLogScore,
    MultiBinLogScore,
}

internal static class Metrics
{
    public const int Count = (int)Metric.MultiBinLogScore + 1;

    /// <summary>The metrics by which models can be compared, in order of preference.</summary>
    public static IReadOnlyList<Metric> Comparable { get; } =
    [
        Metric.Wis,
        Metric.BinLogScore,
        Metric.Rps,
        Metric.LogScore,
        Metric.Crps,
        Metric.AbsoluteError,
        Metric.SquaredError,
        Metric.MultiBinLogScore,
    ];

    /// <summary>The column that holds the metric's mean.</summary>
    public static string Column(this Metric metric) =>
        metric switch
        {
            Metric.AbsoluteError => "mae",
            Metric.SquaredError => "mse",
            Metric.LogScore => "log_score",
            Metric.BinLogScore => "bin_log_score",
            Metric.MultiBinLogScore => "multibin_log_score",
            _ => metric.ToString().ToLowerInvariant(),
        };

    /// <summary>A score turned so that lower is better.</summary>
    public static double AsLoss(this Metric metric, double score) =>
        metric is Metric.BinLogScore or Metric.MultiBinLogScore ? -score : score;
}
