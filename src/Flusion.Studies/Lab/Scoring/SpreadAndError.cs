using MathNet.Numerics.Statistics;

namespace Flusion.Studies.Lab;

/// <summary>How much the models disagreed about a task, and how wrong their median was.</summary>
/// <param name="Spread">The coefficient of variation of their points.</param>
/// <param name="Error">The absolute error of the median point, as a share of the outcome.</param>
internal readonly record struct SpreadAndError(double Spread, double Error)
{
    /// <summary>Beyond this, one runaway model decides the spread.</summary>
    public const double WidestSpread = 2;

    /// <summary>Null where the spread or the relative error says nothing.</summary>
    public static SpreadAndError? Of(double[] points, double observed)
    {
        var spread = points.PopulationStandardDeviation() / points.Average();
        return spread is > 0 and < WidestSpread && observed > 0
            ? new SpreadAndError(spread, Math.Abs(SampleQuantile.Of(points, 0.5) - observed) / observed)
            : null;
    }

    public static double Correlation(IReadOnlyCollection<SpreadAndError> tasks) =>
        MathNet.Numerics.Statistics.Correlation.Pearson(
            tasks.Select(task => task.Spread),
            tasks.Select(task => task.Error)
        );
}
