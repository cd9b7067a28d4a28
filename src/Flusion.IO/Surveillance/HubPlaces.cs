using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>A hub's table of places, read as that of a data folder is. Its populations change each season.</summary>
internal static class HubPlaces
{
    public const string UsualFile = "auxiliary-data/locations.csv";

    private static readonly string[] Folders = ["", "auxiliary-data", "supporting-files", "data-locations"];

    /// <summary>Null unless the file exists inside the hub's folder: a hub's rules may not point elsewhere.</summary>
    public static string? PathIn(string hubFolder, string file = UsualFile)
    {
        var isInside = !Path.IsPathRooted(file) && !file.Split('/', '\\').Contains("..");
        var path = Path.Combine(hubFolder, file);
        return isInside && File.Exists(path) ? path : null;
    }

    /// <summary>The places that a hub or a data folder lists; null if it has no such table.</summary>
    /// <param name="hubFolder">The folder.</param>
    /// <param name="usual">The places of the hub's country, if it has one.</param>
    /// <param name="text">What settles ambiguous cells.</param>
    public static IReadOnlyList<Location>? ListedIn(string hubFolder, Geography usual, TextOptions? text)
    {
        var paths = Folders
            .Select(name => Path.Combine(hubFolder, name))
            .Where(Directory.Exists)
            .SelectMany(Directory.EnumerateFiles)
            .Select(file => Path.GetRelativePath(hubFolder, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);
        var options = new DataOptions { Text = text ?? TextOptions.Default };
        return FolderPlaces.Find(hubFolder, [.. paths], usual, options)?.Places;
    }

    /// <summary>The places that have a population, by the hub's own codes; none if the hub lacks the file.</summary>
    public static IReadOnlyDictionary<LocationCode, double> Populations(
        string hubFolder,
        string file = UsualFile,
        string? populationColumn = null,
        string? locationColumn = null
    )
    {
        var populations = new Dictionary<LocationCode, double>();
        if (PathIn(hubFolder, file) is not { } path)
        {
            return populations;
        }

        var places = LocationsFile.Read(path, new Geography([]), TextOptions.Default, locationColumn, populationColumn);
        foreach (var place in places)
        {
            if (place.Population is { } residents)
            {
                populations[place.Code] = residents;

                // A spreadsheet turns 06 into 6, so a state is entered under its code as well.
                populations.TryAdd(UnitedStates.Geography.Find(place.Code.Value)?.Code ?? place.Code, residents);
            }
        }

        return populations;
    }
}
