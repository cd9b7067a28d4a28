using System.Text.Json;

namespace Flusion.Evaluation;

/// <summary>A number that one forecast earns. A new one goes last, and the tables then list it by themselves.</summary>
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

    /// <summary>
    /// Of a place's sample paths over all horizons. Each of those tasks gets the score of the whole path.
    /// </summary>
    EnergyScore,
    VariogramScore,
}

internal static class Metrics
{
    public const int Count = (int)Metric.VariogramScore + 1;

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

    /// <summary>
    /// The metrics that tables list after all their other columns, so that a new one moves no column.
    /// </summary>
    public static IReadOnlyList<Metric> Appended { get; } =
    [.. Enum.GetValues<Metric>().Where(metric => metric > Metric.MultiBinLogScore)];

    /// <summary>The column that holds the metric's mean.</summary>
    public static string Column(this Metric metric) =>
        metric switch
        {
            Metric.AbsoluteError => "mae",
            Metric.SquaredError => "mse",
            Metric.MultiBinLogScore => "multibin_log_score",
            _ => JsonNamingPolicy.SnakeCaseLower.ConvertName(metric.ToString()),
        };

    /// <summary>A score turned so that lower is better.</summary>
    public static double AsLoss(this Metric metric, double score) =>
        metric is Metric.BinLogScore or Metric.MultiBinLogScore ? -score : score;
}
