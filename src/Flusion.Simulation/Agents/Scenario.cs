namespace Flusion.Simulation.Agents;

/// <summary>What one outbreak is simulated from.</summary>
internal sealed record Scenario(Disease Disease, MobilityPattern Mobility)
{
    public int Days { get; init; } = 306;

    /// <summary>The agents exposed on day 0.</summary>
    public int FirstInfected { get; init; } = 10;
}
