using Flusion.IO.Output;

namespace Flusion.IO.Tests;

public class AtomicFileTests
{
    [Fact]
    public void A_write_that_fails_midway_leaves_the_earlier_version_and_nothing_else()
    {
        using var temp = new TempFolder();
        var path = temp.Write("file.csv", "earlier");
        var failure = Assert.Throws<InputException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("half"u8);
                throw new IOException("No space left on device");
            }));

        Assert.Contains("No space left", failure.Problem);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(temp.Root))));
    }
}
