namespace Flusion.Models.Research.Particles;

/// <summary>
/// One guess at an epidemic's state and parameters. Compartments are shares of those who were susceptible at the start.
/// </summary>
internal struct SeirParticle
{
    public double Susceptible;
    public double Exposed;
    public double Infectious;

    /// <summary>The log of the reproduction number before depletion and seasonal forcing.</summary>
    public double LogReproduction;

    /// <summary>The log of what the signal would add up to if every susceptible person fell ill.</summary>
    public double LogSize;

    /// <summary>The log of the signal's level per step from other causes.</summary>
    public double LogBackground;

    /// <summary>The newest observation's log error, of which a part lasts into the next.</summary>
    public double Residual;

    /// <summary>The signal's expected value in the newest step.</summary>
    public double Expected;
}
