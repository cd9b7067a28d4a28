using System.Reflection;

namespace Flusion.Reports;

/// <summary>The scripts and styles that go into every page.</summary>
internal static class PageAssets
{
    private const string Folder = "page/";

    /// <summary>The page's own files with this ending, by their path below <c>Page</c>.</summary>
    public static IEnumerable<(string Path, byte[] Content)> Own(string extension)
    {
        var assembly = typeof(PageAssets).Assembly;
        return assembly
            .GetManifestResourceNames()
            .Where(name =>
                name.StartsWith(Folder, StringComparison.Ordinal) && name.EndsWith(extension, StringComparison.Ordinal)
            )
            .Select(name => (Path: name[Folder.Length..].Replace('\\', '/'), Content: Read(assembly, name)))
            .OrderBy(file => file.Path, StringComparer.Ordinal);
    }

    /// <summary>
    /// Copies plotly.js, after its licence notices, out of Plotly.NET. None of that library's code is run.
    /// </summary>
    public static void CopyChartLibrary(Stream page)
    {
        var assembly = Assembly.Load("Plotly.NET");
        foreach (var ending in new[] { ".min.js.LICENSE.txt", ".min.js" })
        {
            var name = assembly
                .GetManifestResourceNames()
                .Single(name => name.EndsWith(ending, StringComparison.Ordinal));
            using var resource = assembly.GetManifestResourceStream(name)!;
            resource.CopyTo(page);
            page.WriteByte((byte)'\n');
        }
    }

    private static byte[] Read(Assembly assembly, string name)
    {
        using var resource = assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    }
}
