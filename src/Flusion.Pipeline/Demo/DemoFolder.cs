using Flusion.IO.Output;
using Flusion.Simulation.Demo;

namespace Flusion.Pipeline.Demo;

/// <summary>
/// Writes simulated data as an ordinary data folder, on which every command runs as it does on real data.
/// </summary>
internal static class DemoFolder
{
    /// <inheritdoc cref="DemoTables.Truth"/>
    public const string Truth = DemoTables.Truth;

    private const string Notice =
        "# Simulated data\n\nNothing here was observed: `flusion demo` simulated it. "
        + "`flusion fetch` downloads real data.\n";

    public static void Write(string folder, DemoOptions options)
    {
        if (options.Places > DemoOptions.MostPlaces || options.ReferenceDate.Year is < 1900 or > 2100)
        {
            throw new InputException(
                $"The demo cannot simulate {Wording.Count(options.Places, "place")} up to "
                    + $"{options.ReferenceDate.Iso()}.",
                $"Choose at most {DemoOptions.MostPlaces.Text()} places, and a date from 1900 to 2100."
            );
        }

        var data = new SimulatedSurveillance(options);

        // Simulated files must never end up among real ones, nor among the releases of an earlier demo with another
        // date.
        GeneratedFolder.Reset(folder, Notice, "simulated-*.csv");
        foreach (var (path, table) in new DemoTables(data, options).Files())
        {
            TableWriter.WriteCsv(Path.Combine(folder, path), table);
        }

        foreach (var (name, text) in DemoHubConfig.Files(data))
        {
            AtomicFile.WriteText(Path.Combine(folder, "hub-config", name), text);
        }
    }
}
