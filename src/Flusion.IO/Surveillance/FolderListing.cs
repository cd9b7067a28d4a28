using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Lists the files of a data folder that may hold data.</summary>
internal static class FolderListing
{
    public const int MostFiles = 200_000;

    private const int DeepestFolder = 20;

    private static readonly string[] ForecastFolders =
    [
        "hub-config",
        "model-output",
        "model-metadata",
        "previsioni",
        "__MACOSX",
    ];
    private static readonly string[] MixedFolders = ["auxiliary-data", "target-data", "supporting-files"];
    private static readonly string[] NoteNames =
    [
        "readme",
        "license",
        "licence",
        "manifest",
        "sources",
        "notes",
        "thumbs",
        "desktop",
    ];

    /// <summary>
    /// Paths below the folder, with forward slashes, in ordinal order; without hidden files and a hub's forecasts.
    /// </summary>
    public static IReadOnlyList<string> PathsIn(string folder)
    {
        var paths = new List<string>();
        var visited = new HashSet<string>();

        void Add(DirectoryInfo directory, string prefix, int depth)
        {
            // A link may lead back to a folder above it.
            directory = directory.ResolveLinkTarget(returnFinalTarget: true) as DirectoryInfo ?? directory;
            if (depth > DeepestFolder || !visited.Add(Path.TrimEndingDirectorySeparator(directory.FullName)))
            {
                return;
            }

            foreach (
                var entry in directory
                    .EnumerateFileSystemInfos()
                    .Where(IsVisible)
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            )
            {
                if (entry is not DirectoryInfo child)
                {
                    paths.Add(prefix + entry.Name);
                }
                else if (!ForecastFolders.Contains(child.Name))
                {
                    Add(child, $"{prefix}{child.Name}/", depth + 1);
                }

                if (paths.Count > MostFiles)
                {
                    throw InputLimits.Exceeded(new SourceLine(folder), "the folder has", MostFiles, "files");
                }
            }
        }

        Add(new DirectoryInfo(folder), "", 0);
        paths.Sort(StringComparer.Ordinal);
        return paths;
    }

    /// <summary>Whether this is a manifest, a licence or a text for people.</summary>
    public static bool IsNote(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".MD" or ".YAML" or ".YML" or ".SHA256"
        || NoteNames.Contains(Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Whether the file lies in a folder where a hub keeps all sorts of tables, of which only those asked for are read.
    /// </summary>
    public static bool IsHubsOwn(string path) => path.Split('/').SkipLast(1).Any(MixedFolders.Contains);

    // Excel and LibreOffice put such files beside an open workbook.
    private static bool IsVisible(FileSystemInfo entry) => entry.Name is not (['.', ..] or ['~', '$', ..]);
}
