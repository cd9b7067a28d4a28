using MathNet.Numerics.Distributions;

namespace Flusion.Core;

/// <summary>The shape of a distribution beyond its outermost known quantiles.</summary>
internal enum TailFamily
{
    Normal,
    LogNormal,
    Cauchy,
}

/// <summary>The member of a family that passes through two quantiles.</summary>
internal sealed class DistributionTail
{
    private readonly bool isCauchy;
    private readonly bool onLogScale;
    private readonly double location;
    private readonly double scale;

    /// <summary>A log-normal cannot pass through a value of zero or less; a normal then takes its place.</summary>
    public DistributionTail(TailFamily family, (double Level, double Value) outer, (double Level, double Value) inner)
    {
        isCauchy = family == TailFamily.Cauchy;
        onLogScale = family == TailFamily.LogNormal && outer.Value > 0 && inner.Value > 0;
        scale = (Transform(outer.Value) - Transform(inner.Value)) / (StandardAt(outer.Level) - StandardAt(inner.Level));
        location = Transform(outer.Value) - (scale * StandardAt(outer.Level));
    }

    public double At(double level)
    {
        var transformed = location + (scale * StandardAt(level));
        return onLogScale ? Math.Exp(transformed) : transformed;
    }

    public double Cdf(double value) =>
        isCauchy ? Cauchy.CDF(0, 1, Standardise(value)) : Normal.CDF(0, 1, Standardise(value));

    public double Density(double value) =>
        (isCauchy ? Cauchy.PDF(0, 1, Standardise(value)) : Normal.PDF(0, 1, Standardise(value)))
        / (onLogScale ? scale * value : scale);

    private double Transform(double value) => onLogScale ? Math.Log(Math.Max(0, value)) : value;

    private double Standardise(double value) => (Transform(value) - location) / scale;

    private double StandardAt(double level) => isCauchy ? Cauchy.InvCDF(0, 1, level) : Normal.InvCDF(0, 1, level);
}
