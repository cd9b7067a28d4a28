using Flusion.IO.Runs;

namespace Flusion.IO.Tests.Runs;

public sealed class BoosterArchiveTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("""{"format_version": 1.5}""")]
    [InlineData("""{"format_version": 1, "features": [], "boosters": [{"file": "index.json", "place": null, "bag": 0, "level": 7}]}""")]
    public void A_wrong_index_is_refused(string index)
    {
        File.WriteAllBytes(folder.PathTo("a.zip"), Packed.Zip(("index.json", index)));
        Assert.Contains("does not open", Assert.Throws<InputException>(() => BoosterArchive.Read(folder.PathTo("a.zip"))).Message);
    }

    [Fact]
    public void A_folder_is_refused() => Assert.Contains("does not open", Assert.Throws<InputException>(() => BoosterArchive.Read(folder.Root)).Message);
}
