using Flusion.Hubs.Rules;
using Flusion.IO.Surveillance;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// The forecast files that HUB arguments stand for. Each argument is a hub, its folder of models, one model's folder or
/// a file.
/// </summary>
/// <param name="Files">In the order of the arguments, and then by name.</param>
/// <param name="Layout">That of the first file that has one. Other files may have another.</param>
/// <param name="Configuration">The rules of the first hub that has readable ones.</param>
internal sealed record HubFiles(IReadOnlyList<ForecastFile> Files, HubLayout Layout, HubConfiguration? Configuration)
{
    private static readonly string[] OtherOutputFolders = ["forecasts", "data-processed", "component-models"];

    // A model's folder may be partitioned once more. The limit also ends a loop of links.
    private static readonly EnumerationOptions WithinModel = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 2,
    };

    /// <summary>What settles ambiguous cells.</summary>
    public TextOptions? Text { get; init; }

    /// <summary>The layout's usual places, and those in the hub's own table.</summary>
    public Geography Geography { get; init; } = Layout.Geography;

    /// <summary>Whether a table of places was found. Without one, populations are the built-in, rounded ones.</summary>
    public bool HasOwnPlaces { get; init; }

    /// <exception cref="InputException">A path does not exist, or holds no forecast file.</exception>
    public static HubFiles Open(IReadOnlyList<string> paths, TextOptions? text = null)
    {
        var configurations = paths.Select(ConfigurationNear).ToList();
        var files = paths
            .Zip(configurations, FilesIn)
            .SelectMany(each => each)
            .DistinctBy(file => Path.GetFullPath(file.Path))
            .ToList();
        var layout = files.Select(file => LayoutOf(file, text)).FirstOrDefault(each => each is not null)
            ?? HubLayout.Hubverse;
        var configuration = configurations.FirstOrDefault(each => each is not null);
        var hub = new HubFiles(files, layout, configuration) { Text = text };
        return hub.WithPlacesFrom([configuration?.Folder, .. paths]);
    }

    /// <summary>
    /// Takes names and populations from the first folder that has a table of places, unless it has some.
    /// </summary>
    public HubFiles WithPlacesFrom(IEnumerable<string?> folders)
    {
        if (HasOwnPlaces)
        {
            return this;
        }

        foreach (var folder in folders.OfType<string>().Where(Directory.Exists))
        {
            if (IfReadable(() => HubPlaces.ListedIn(folder, Layout.Geography, Text)) is { } listed)
            {
                return this with
                {
                    Geography = new Geography(Layout.Geography.Locations.Concat(listed)),
                    HasOwnPlaces = true,
                };
            }
        }

        return this;
    }

    private static IReadOnlyList<ForecastFile> FilesIn(string path, HubConfiguration? configuration)
    {
        if (File.Exists(path))
        {
            return [ForecastFile.Loose(path)];
        }

        if (!Directory.Exists(path))
        {
            throw new InputException(
                $"There is no folder or file \"{path}\".",
                "Give a hub's folder, or one forecast file."
            );
        }

        var output = HubLayout
            .All.Select(layout => layout.OutputFolder)
            .Concat(OtherOutputFolders)
            .Prepend(configuration?.OutputFolder)
            .OfType<string>()
            .Select(name => Path.Combine(path, name))
            .FirstOrDefault(Directory.Exists)
            ?? path;
        List<ForecastFile> submissions =
        [
            .. Directory
                .EnumerateDirectories(output, "*", new EnumerationOptions())
                .Order(StringComparer.Ordinal)
                .SelectMany(model =>
                    TablesIn(model, WithinModel)
                        .Select(file => new ForecastFile(file, Path.GetFileName(model), IsInModelFolder: true))
                ),
        ];

        // Beside the models' folders lie truth files and notes, so there only a name that starts with a round counts.
        var loose = TablesIn(output, new EnumerationOptions())
            .Where(file => submissions.Count == 0 || ForecastFile.IsNamedAfterRound(file));
        submissions.AddRange(loose.Select(ForecastFile.Loose));
        if (submissions.Count == 0)
        {
            throw new InputException(
                $"There is no forecast file in \"{output}\".",
                "A hub keeps CSV, Parquet or Arrow files in model-output/<team>-<model>/."
            );
        }

        return submissions;
    }

    private static IEnumerable<string> TablesIn(string folder, EnumerationOptions options) =>
        Directory
            .EnumerateFiles(folder, "*", options)
            .Where(ForecastFile.HasKnownExtension)
            .Order(StringComparer.Ordinal);

    private static HubLayout? LayoutOf(ForecastFile file, TextOptions? text) =>
        IfReadable(() =>
        {
            var table = ForecastTable.Read(file.Path, text);
            return HubLayout.Of(table).FittedTo(table);
        });

    private static HubConfiguration? ConfigurationNear(string path) =>
        HubConfiguration.FolderAround(path) is { } folder ? IfReadable(() => HubConfiguration.Read(folder)) : null;

    // A broken forecast file is reported when it is read. Forecasts can do without a hub's other files, whose faults
    // validation reports.
    private static T? IfReadable<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }
}
