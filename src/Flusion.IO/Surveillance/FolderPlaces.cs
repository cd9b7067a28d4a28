using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// The table of places of a data folder or a hub. Forecasts, scores and checks all take it from here.
/// </summary>
/// <param name="Path">Where it is, below the folder.</param>
/// <param name="Places">What it lists.</param>
internal sealed record FolderPlaces(string Path, IReadOnlyList<Location> Places)
{
    /// <summary>Null if the folder has no such table.</summary>
    /// <param name="folder">The data folder or hub.</param>
    /// <param name="paths">Its files.</param>
    /// <param name="builtIn">The places that need no table.</param>
    /// <param name="data">Names the table, if the user did.</param>
    public static FolderPlaces? Find(string folder, IReadOnlyList<string> paths, Geography builtIn, DataOptions data)
    {
        FolderPlaces Read(string path) =>
            new(path, LocationsFile.Read(System.IO.Path.Combine(folder, path), builtIn, data.Text));

        // The hub's own comes first, and then the one nearest to the top.
        var nearest = paths
            .Where(HasUsualName)
            .OrderBy(path => !path.StartsWith("auxiliary-data/", StringComparison.Ordinal))
            .ThenBy(path => path.Length);
        if ((data.Locations?.Replace('\\', '/') ?? nearest.FirstOrDefault()) is { } named)
        {
            return Read(named);
        }

        // Without a country, even a table that may be meant for something else is the best there is.
        foreach (var path in paths.Where(path => builtIn.Locations.Count == 0 && HubClone.MayListPlaces(path)))
        {
            try
            {
                return Read(path);
            }
            catch (InputException)
            {
                continue;
            }
        }

        return null;
    }

    public static bool HasUsualName(string path) =>
        System.IO.Path.GetFileName(path).StartsWith("locations.", StringComparison.OrdinalIgnoreCase)
        && TableText.HasTableExtension(path);
}
