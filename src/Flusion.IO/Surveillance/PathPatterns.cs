using Microsoft.Extensions.FileSystemGlobbing;

namespace Flusion.IO.Surveillance;

/// <summary>Patterns for paths below a folder, in any case: * stands for part of a name, and ** for any folders.</summary>
internal sealed class PathPatterns
{
    private readonly HashSet<string> matched = [];

    /// <summary>Matches all paths at once. A pattern that names a folder takes what is in it.</summary>
    public PathPatterns(IEnumerable<string> patterns, IReadOnlyCollection<string> paths)
    {
        var matcher = new Matcher(StringComparison.OrdinalIgnoreCase);
        foreach (var pattern in patterns.Where(IsValid).Select(pattern => pattern.Replace('\\', '/').TrimEnd('/')))
        {
            matcher.AddInclude(pattern).AddInclude($"{pattern}.gz").AddInclude($"{pattern}.zip");
            if (!pattern.Contains('*'))
            {
                matcher.AddInclude($"{pattern}/**");
            }
        }

        matched.UnionWith(matcher.Match(Path.GetPathRoot(AppContext.BaseDirectory) ?? "/", paths).Files.Select(file => file.Path));
    }

    public static bool IsValid(string pattern) =>
        !string.IsNullOrWhiteSpace(pattern) && !Path.IsPathRooted(pattern.Replace('\\', '/')) && !pattern.Split('/', '\\').Contains("..");

    public bool Matches(string path) => matched.Contains(path);
}
