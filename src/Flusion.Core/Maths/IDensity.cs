namespace Flusion.Core;

/// <summary>A distribution as distances between densities need it.</summary>
internal interface IDensity
{
    double Centre { get; }

    /// <summary>About one standard deviation; zero for an exact value, which has no density.</summary>
    double Spread { get; }

    double LogDensity(double value);
}
