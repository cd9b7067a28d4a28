namespace Flusion.IO.Output;

/// <summary>Tells whether two paths lead to one file, through whatever links.</summary>
internal static class RealPath
{
    // The system gives up on a chain of links at about this length too.
    private const int MostLinks = 40;

    /// <summary>Case is ignored, since it is on Windows and macOS, and a needless refusal loses nothing.</summary>
    public static bool AreSame(string first, string second) =>
        string.Equals(Of(first, MostLinks), Of(second, MostLinks), StringComparison.OrdinalIgnoreCase);

    private static string Of(string path, int linksLeft)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var folder = Of(parent, linksLeft);
        var real = Path.Combine(folder, Path.GetFileName(full));
        return linksLeft > 0 && new FileInfo(real).LinkTarget is { } target
            ? Of(Path.Combine(folder, target), linksLeft - 1)
            : real;
    }
}
