using System.Globalization;

namespace Flusion.Core;

/// <summary>
/// A probability that names a quantile. Floating-point noise is removed, so 0.05 × 3 is the level 0.15.
/// </summary>
public readonly record struct QuantileLevel
{
    /// <summary>Makes a level from a number between 0 and 1.</summary>
    public QuantileLevel(double value) =>
        Value = value is >= 0 and <= 1
            ? Math.Round(value, 7)
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A quantile level lies between 0 and 1.");

    /// <summary>The level 0.5.</summary>
    public static QuantileLevel Median { get; } = new(0.5);

    /// <summary>The probability.</summary>
    public double Value { get; }

    /// <summary>The level at the other end of a central interval.</summary>
    internal QuantileLevel Partner => new(1 - Value);

    /// <summary>The shortest decimal form, as hubs write it.</summary>
    public override string ToString() => Value.ToString("0.#######", CultureInfo.InvariantCulture);
}
