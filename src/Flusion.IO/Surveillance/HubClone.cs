namespace Flusion.IO.Surveillance;

/// <summary>What sets a copy of a hub's repository apart as a data folder: most of its files are no data.</summary>
internal static class HubClone
{
    private static readonly string[] ContentFolders = ["target-data", "model-output", "model-metadata"];
    private static readonly string[] ItalianFolders = ["previsioni", "sorveglianza"];

    // These hold code, the hub's own inputs and final values for scoring, some of which look like releases.
    private static readonly string[] WorkFolders = ["raw-data", "data-raw", "truth", "src", "code", "scripts", "tests"];

    public static bool Is(string folder)
    {
        bool Has(string name) => Directory.Exists(Path.Combine(folder, name));
        return (Has("hub-config") && ContentFolders.Any(Has)) || ItalianFolders.Any(Has);
    }

    /// <summary>Whether a file lies in a folder of the hub's own work that no path pattern starts with.</summary>
    public static bool IsWorkFile(string path, IEnumerable<string> patterns)
    {
        var top = path.Split('/')[0];
        return WorkFolders.Contains(top) && !patterns.Any(pattern => pattern.Split('/', '\\')[0] == top);
    }

    /// <summary>Whether a file may be a hub's table of places under a name of the hub's own.</summary>
    public static bool MayListPlaces(string path) =>
        (Path.GetDirectoryName(path) ?? "") is "auxiliary-data" or "supporting-files"
        && path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
        && (
            path.Contains("/locations", StringComparison.Ordinal)
            || path.Contains("population", StringComparison.Ordinal)
        );
}
