namespace Flusion.Simulation.Agents;

/// <summary>Ten years of age. The chances are per infection, as in Covasim 3.1 (Kerr et al., 2021).</summary>
/// <param name="Residents">Sweden's residents of these ages, which set the band's share of the agents.</param>
/// <param name="Susceptibility">Relative to that of young adults.</param>
/// <param name="Symptomatic">The chance of symptoms.</param>
/// <param name="Severe">The chance of needing a hospital.</param>
/// <param name="Critical">The chance of needing intensive care.</param>
/// <param name="Fatal">The chance of death.</param>
internal sealed record AgeBand(
    double Residents,
    double Susceptibility,
    double Symptomatic,
    double Severe,
    double Critical,
    double Fatal
)
{
    public const int Years = 10;

    /// <summary>From birth to 100. Those over 80 are counted together, and split evenly here.</summary>
    public static IReadOnlyList<AgeBand> All { get; } =
    [
        new(1_193_952, 0.34, 0.50, 0.00050, 0.00003, 0.00002),
        new(1_127_126, 0.67, 0.55, 0.00165, 0.00008, 0.00002),
        new(1_276_929, 1.00, 0.60, 0.00720, 0.00036, 0.00010),
        new(1_320_296, 1.00, 0.65, 0.02080, 0.00104, 0.00032),
        new(1_264_123, 1.00, 0.70, 0.03430, 0.00216, 0.00098),
        new(1_296_645, 1.00, 0.75, 0.07650, 0.00933, 0.00265),
        new(1_093_869, 1.24, 0.80, 0.13280, 0.03639, 0.00766),
        new(994_243, 1.47, 0.85, 0.20655, 0.08923, 0.02439),
        new(532_082 / 2.0, 1.47, 0.90, 0.24570, 0.17420, 0.08292),
        new(532_082 / 2.0, 1.47, 0.90, 0.24570, 0.17420, 0.16190),
    ];

    public static double HighestSusceptibility { get; } = All.Max(band => band.Susceptibility);
}
