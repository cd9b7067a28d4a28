using MathNet.Numerics.Statistics;

namespace Flusion.Studies.Curves;

/// <summary>One predicted number beside the observed one.</summary>
/// <param name="Observed">y.</param>
/// <param name="Predicted">x.</param>
/// <param name="RandomWalk">What carrying the newest value forward would have predicted.</param>
/// <param name="Weight">Its share in every average.</param>
/// <param name="Series">The replicate that it belongs to, for the cumulative measures.</param>
internal readonly record struct ErrorTerm(
    double Observed,
    double Predicted,
    double RandomWalk,
    double Weight = 1,
    int Series = 0
)
{
    /// <summary>Positive if the forecast is too low.</summary>
    public double Error => Observed - Predicted;

    public double RandomWalkError => Observed - RandomWalk;
}

/// <summary>The sizes that scaled measures divide by.</summary>
/// <param name="MeanChange">The mean absolute change of the observations from one step to the next.</param>
/// <param name="Variance">The sample variance of the observations.</param>
/// <param name="SmallestValue">The smallest observation that is not zero, which cMAPE puts in place of a zero.</param>
internal readonly record struct ErrorScale(double MeanChange, double Variance, double SmallestValue)
{
    /// <summary>For times, durations and shares, which have no series of their own to be scaled by.</summary>
    public static ErrorScale Unit { get; } = new(1, 1, 1);

    public static ErrorScale Of(TimeSeries observed)
    {
        var values = observed.Observed().Select(step => step.Value).ToList();
        var changes = Enumerable
            .Range(0, observed.Count)
            .Select(index => Math.Abs(observed[index] - observed[index - 1]));
        return new ErrorScale(
            changes.Where(change => !double.IsNaN(change)).Mean(),
            values.Variance(),
            values.Where(value => value != 0).DefaultIfEmpty(1).Min(Math.Abs)
        );
    }
}

/// <summary>All that one error measure is computed from.</summary>
internal sealed record ErrorSample(IReadOnlyList<ErrorTerm> Terms, ErrorScale Scale)
{
    public double Average(Average average, Func<ErrorTerm, double> term)
    {
        var values = new double[Terms.Count];
        var weights = new double[Terms.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = term(Terms[i]);
            weights[i] = Terms[i].Weight;
        }

        return average(values, weights);
    }
}
