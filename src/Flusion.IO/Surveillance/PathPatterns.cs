using Microsoft.Extensions.FileSystemGlobbing;

namespace Flusion.IO.Surveillance;

/// <summary>
/// Patterns for paths below a folder, in any case: * stands for part of a name, and ** for any folders.
/// </summary>
internal sealed class PathPatterns
{
    private readonly Dictionary<string, int> ranks = [];

    /// <summary>Matches all paths at once. A pattern that names a folder takes what is in it.</summary>
    public PathPatterns(IEnumerable<string> patterns, IReadOnlyCollection<string> paths)
    {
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

            foreach (var file in matcher.Match(Path.GetPathRoot(AppContext.BaseDirectory) ?? "/", paths).Files)
            {
                ranks.TryAdd(file.Path, rank);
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
}
