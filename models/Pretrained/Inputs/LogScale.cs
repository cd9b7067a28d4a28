namespace Flusion.Models.Pretrained;

/// <summary>
/// The scale on which the network forecasts from one origin: (log(value + offset) − level) ÷ step size.
/// </summary>
/// <param name="Offset">Calms the ratios of values that are small for this series.</param>
/// <param name="Level">The logarithm of the origin's value plus the offset.</param>
/// <param name="StepSize">A typical change of that logarithm.</param>
internal readonly record struct LogScale(float Offset, float Level, float StepSize)
{
    public const double FastestGrowth = 3;
    private const double MostGrowth = 200;

    /// <summary>No quantile lies further above the highest value than a threefold rise in each step, and one more.</summary>
    public double Ceiling(float highest, int step) =>
        (highest + Offset) * Math.Min(MostGrowth, Math.Pow(FastestGrowth, step + 1));

    public float ChangeTo(float value) => (MathF.Log(value + Offset) - Level) / StepSize;

    /// <summary>The value that a change leads to; never negative.</summary>
    public double ValueAfter(double change) => Math.Max(0, Math.Exp(Level + (change * StepSize)) - Offset);
}
