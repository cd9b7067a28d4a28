using Flusion.IO.Text;

namespace Flusion.Hubs.Rules;

/// <summary>The populations that a hub publishes, which change from season to season.</summary>
internal static class HubPopulations
{
    public const string UsualFile = "auxiliary-data/locations.csv";

    /// <summary>
    /// Null unless the file exists inside the hub's folder: a hub's configuration may not point elsewhere.
    /// </summary>
    public static string? PathIn(string hubFolder, string file = UsualFile) =>
        !Path.IsPathRooted(file)
        && !file.Split('/', '\\').Contains("..")
        && Path.Combine(hubFolder, file) is var path
        && File.Exists(path)
            ? path
            : null;

    /// <summary>The places that have a population; none if the hub lacks the file.</summary>
    public static IReadOnlyDictionary<LocationCode, double> Read(
        string hubFolder,
        string file = UsualFile,
        string populationColumn = "population",
        string locationColumn = "location"
    )
    {
        var populations = new Dictionary<LocationCode, double>();
        if (PathIn(hubFolder, file) is not { } path)
        {
            return populations;
        }

        using var table = TableReader.Open(path, null, header => header.Has(locationColumn));
        var (place, residents) = (table.Header.Require(locationColumn), table.Header.Require(populationColumn));
        while (table.Read())
        {
            if (table.Count(residents) is > 0 and var population)
            {
                // A spreadsheet turns 06 into 6, so a state is entered under its code as well.
                var written = new LocationCode(table.Text(place));
                populations[written] = population;
                populations.TryAdd(UnitedStates.Geography.Find(written.Value)?.Code ?? written, population);
            }
        }

        return populations;
    }
}
