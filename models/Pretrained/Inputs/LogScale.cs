namespace Flusion.Models.Pretrained;

/// <summary>
/// The scale on which the network forecasts from one origin: (log(value + offset) − level) ÷ step size.
/// </summary>
/// <param name="Offset">Calms the ratios of values that are small for this series.</param>
/// <param name="Level">The logarithm of the origin's value plus the offset.</param>
/// <param name="StepSize">A typical change of that logarithm.</param>
internal readonly record struct LogScale(float Offset, float Level, float StepSize)
{
    public float ChangeTo(float value) => (MathF.Log(value + Offset) - Level) / StepSize;

    /// <summary>The value that a change leads to; never negative.</summary>
    public double ValueAfter(double change) => Math.Max(0, Math.Exp(Level + (change * StepSize)) - Offset);
}
