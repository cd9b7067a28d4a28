namespace Flusion.Testing;

/// <summary>A folder that lasts for one test.</summary>
public sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("flusion-test-").FullName;

    public string PathTo(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>Writes a file, with its folders, and returns its path.</summary>
    public string Write(string relativePath, string text)
    {
        var path = PathTo(relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
