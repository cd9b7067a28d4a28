namespace Flusion.Features;

/// <summary>The map from one series' published values to the common scale, and back.</summary>
/// <param name="RateFactor">Turns a published value into a rate.</param>
/// <param name="Offset">Added to the rate.</param>
/// <param name="Scale">Multiplies the sum.</param>
/// <param name="Power">The product is raised to this.</param>
internal sealed record Standardisation(double RateFactor, double Offset, double Scale, double Power)
{
    /// <summary>Keeps the root's slope finite and the divisor above zero in a series of zeros.</summary>
    public const double Guard = 0.01;

    public double Divisor { get; init; } = 1;

    public double Centre { get; init; }

    public double Apply(double published) =>
        (Math.Pow(Math.Max(0, ((published * RateFactor) + Offset) * Scale) + Guard, Power) / Divisor) - Centre;

    /// <summary>The published value that a standardised one stands for; never negative.</summary>
    public double Invert(double standardised)
    {
        var root = Math.Max(0, (standardised + Centre) * Divisor);
        return Math.Max(0, ((Math.Pow(root, 1 / Power) - Guard) / Scale) - Offset) / RateFactor;
    }
}
