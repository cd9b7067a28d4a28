using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Compartments;

/// <summary>Which rates a model fits, and how the published study searched for them.</summary>
/// <param name="Fitted">The rates, in the study's order.</param>
/// <param name="Start">Its starting value for each.</param>
/// <param name="Upper">Its upper bound for each. All lower bounds are zero.</param>
/// <param name="Tolerance">When its search stopped.</param>
internal sealed record StudyFit(Rate[] Fitted, double[] Start, double[] Upper, double Tolerance)
{
    /// <summary>
    /// Where the study's gradient is faulty: the rate whose slope it has in each position, or null for a zero.
    /// </summary>
    public Rate?[]? GradientOrder { get; init; }

    public Vector<double> Gradient(Dual forecast) =>
        Vector<double>.Build.Dense(Fitted.Length, i =>
            (GradientOrder is null ? Fitted[i] : GradientOrder[i]) is { } rate
                ? forecast.Slopes[Array.IndexOf(Fitted, rate)]
                : 0
        );
}
