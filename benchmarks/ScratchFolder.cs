namespace Flusion.Benchmarks;

/// <summary>A folder that lasts for one measurement.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("flusion-benchmark-").FullName;

    public string PathTo(string relativePath) => Path.Combine(Root, relativePath);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
