namespace Flusion.Hubs.Rules;

/// <summary>What Italy's hub takes in each season. It publishes no configuration that would say so.</summary>
internal static class InflucastRules
{
    private const int FirstSeasonWithTargetColumn = 2024;
    private const int FirstSeasonOfAri = 2025;

    /// <summary>A clone of the hub has its forecasts, and a fetched folder only its surveillance files.</summary>
    public static bool IsHubIn(string folder) =>
        Directory.Exists(Path.Combine(folder, "previsioni")) || Directory.Exists(Path.Combine(folder, "sorveglianza"));

    /// <summary>The targets of a round, the main one first.</summary>
    /// <param name="round">Any day of the week that the round is named after.</param>
    public static IReadOnlyList<string> TargetsOf(DateOnly round) =>
        EpiCalendar.Iso.SeasonOf(round).StartYear switch
        {
            >= FirstSeasonOfAri => ["ARI", "ARI+_FLU_A", "ARI+_FLU_B"],
            >= FirstSeasonWithTargetColumn => ["ILI", "ILI+_FLU_A", "ILI+_FLU_B"],
            _ => ["ILI"],
        };

    /// <summary>Whether the round's files must have the column <c>target</c>.</summary>
    public static bool RequiresTargetColumn(DateOnly round) =>
        EpiCalendar.Iso.SeasonOf(round).StartYear >= FirstSeasonWithTargetColumn;
}
