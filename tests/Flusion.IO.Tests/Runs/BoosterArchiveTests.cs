using Flusion.IO.Runs;

namespace Flusion.IO.Tests.Runs;

public sealed class BoosterArchiveTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_archive_of_format_1_opens()
    {
        const string Index = """
            {"format_version": 1, "features": ["value"], "step_power": 0.7, "boosters": [
              {"file": "mean.txt", "place": null, "bag": 1, "level": null}, {"file": "low.txt", "place": "06", "bag": 0, "level": 0.1}]}
            """;
        File.WriteAllBytes(
            folder.PathTo("a.zip"),
            Packed.Zip(("index.json", Index), ("mean.txt", "first"), ("low.txt", "second"))
        );
        var read = BoosterArchive.Read(folder.PathTo("a.zip"));

        Assert.Equal(("value", 0.7), (Assert.Single(read.Features), read.StepPower));
        Assert.Equal(
            [new(null, 1, null, "first"), new(new LocationCode("06"), 0, new QuantileLevel(0.1), "second")],
            read.Boosters
        );
    }

    [Theory]
    [InlineData("""{"format_version": 1.5}""")]
    [InlineData(
        """{"format_version": 1, "features": [], "boosters": [{"file": "index.json", "place": null, "bag": 0, "level": 7}]}"""
    )]
    public void A_wrong_index_is_refused(string index)
    {
        File.WriteAllBytes(folder.PathTo("a.zip"), Packed.Zip(("index.json", index)));
        Assert.Contains(
            "does not open",
            Assert.Throws<InputException>(() => BoosterArchive.Read(folder.PathTo("a.zip"))).Message
        );
    }

    [Fact]
    public void A_folder_is_refused() =>
        Assert.Contains("does not open", Assert.Throws<InputException>(() => BoosterArchive.Read(folder.Root)).Message);
}
