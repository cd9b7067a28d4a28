namespace Flusion.Reports;

/// <summary>The scripts and styles that go into every page. The build embeds them all in this assembly.</summary>
internal static class PageAssets
{
    private const string Folder = "page/";

    /// <summary>The page's own files with this ending, by their path below <c>Page</c>.</summary>
    public static IEnumerable<(string Path, byte[] Content)> Own(string extension)
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var name in typeof(PageAssets).Assembly.GetManifestResourceNames())
        {
            if (name.StartsWith(Folder, StringComparison.Ordinal) && name.EndsWith(extension, StringComparison.Ordinal))
            {
                files[name[Folder.Length..].Replace('\\', '/')] = Read(name);
            }
        }

        return files.Select(file => (file.Key, file.Value));
    }

    /// <summary>
    /// plotly.js, which begins with its licence notices. Its lines end as a browser reads them, since the page's
    /// policy has its hash.
    /// </summary>
    public static byte[] ChartLibrary() => Array.FindAll(Read("plotly.js"), letter => letter != '\r');

    private static byte[] Read(string name)
    {
        using var resource = typeof(PageAssets).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    }
}
