namespace Flusion.Reports;

/// <summary>Chances in sentences.</summary>
internal static class Chances
{
    /// <summary>No forecast is certain, however far out its quantiles lie.</summary>
    private const double Least = 0.01;

    /// <summary>"72%", "over 99%" or "under 1%".</summary>
    public static Message InWords(double chance) =>
        chance switch
        {
            > 1 - Least => new Message("outlook-chance-over", ("chance", 1 - Least)),
            < Least => new Message("outlook-chance-under", ("chance", Least)),
            _ => new Message("outlook-chance", ("chance", chance)),
        };
}
