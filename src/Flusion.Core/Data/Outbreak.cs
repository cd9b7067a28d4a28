namespace Flusion.Core;

/// <summary>
/// One epidemic, simulated or real, day by day from day 0. All its series have one length; a gap is NaN.
/// </summary>
/// <param name="Name">What its file calls it.</param>
/// <param name="Hospitalised">The patients in hospital.</param>
internal sealed record Outbreak(string Name, double[] Hospitalised)
{
    /// <summary>The number currently infectious.</summary>
    public double[]? Infectious { get; init; }

    /// <summary>Contacts relative to normal times.</summary>
    public double[]? Mobility { get; init; }

    /// <summary>The effective reproduction number, as known in hindsight.</summary>
    public double[]? Reproduction { get; init; }

    /// <summary>Newly reported cases.</summary>
    public double[]? Cases { get; init; }

    public int Days => Hospitalised.Length;
}
