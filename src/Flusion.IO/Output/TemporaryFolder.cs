namespace Flusion.IO.Output;

/// <summary>A new folder that is deleted, with all that it holds, when the work is done.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("flusion-").FullName;

    public string PathTo(string relativePath) => Path.Combine(Root, relativePath);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
