namespace Flusion.Testing;

/// <summary>The checkout that the tests were built from.</summary>
public static class Repository
{
    public static string PathTo(string relativePath)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Flusion.sln")))
        {
            folder = folder.Parent;
        }

        return Path.Combine(folder.FullName, relativePath);
    }
}
