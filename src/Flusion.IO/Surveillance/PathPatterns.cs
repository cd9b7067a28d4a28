using Microsoft.Extensions.FileSystemGlobbing;

namespace Flusion.IO.Surveillance;

/// <summary>
/// Patterns for paths below a folder, in any case: * stands for part of a name, and ** for any folders.
/// </summary>
internal sealed class PathPatterns
{
    private readonly Dictionary<string, int> ranks = [];

    /// <summary>Matches all paths at once. A pattern that names a folder takes what is in it.</summary>
    /// <remarks>The files of a partitioned table also go by the name of the table's folder.</remarks>
    public PathPatterns(IEnumerable<string> patterns, IReadOnlyCollection<string> paths)
    {
        var partitions = paths.Where(path => TableFolderOf(path) is not null).ToLookup(TableFolderOf);
        var root = Path.GetPathRoot(AppContext.BaseDirectory) ?? "/";
        foreach (
            var (rank, pattern) in patterns
                .Where(IsValid)
                .Select(pattern => pattern.Replace('\\', '/').TrimEnd('/'))
                .Index()
        )
        {
            var matcher = new Matcher(StringComparison.OrdinalIgnoreCase);
            matcher.AddInclude(pattern).AddInclude($"{pattern}.gz").AddInclude($"{pattern}.zip");
            if (!pattern.Contains('*'))
            {
                matcher.AddInclude($"{pattern}/**");
            }

            var files = matcher.Match(root, paths).Files.Select(file => file.Path);
            var folders = matcher.Match(root, partitions.Select(table => table.Key!)).Files;
            foreach (var path in files.Concat(folders.SelectMany(folder => partitions[folder.Path])))
            {
                ranks.TryAdd(path, rank);
            }
        }
    }

    public static bool IsValid(string pattern) =>
        !string.IsNullOrWhiteSpace(pattern)
        && !Path.IsPathRooted(pattern.Replace('\\', '/'))
        && !pattern.Split('/', '\\').Contains("..");

    public bool Matches(string path) => ranks.ContainsKey(path);

    /// <summary>The position of the first pattern that matches, or null.</summary>
    public int? RankOf(string path) => ranks.TryGetValue(path, out var rank) ? rank : null;

    // "target-data/time-series" for "target-data/time-series/target=flu/part-0.parquet"; null for other files.
    private static string? TableFolderOf(string path)
    {
        var names = path.Split('/');
        var firstPartition = Array.FindIndex(names, 0, names.Length - 1, name => name.Contains('='));
        return firstPartition > 0 ? string.Join('/', names[..firstPartition]) : null;
    }
}
