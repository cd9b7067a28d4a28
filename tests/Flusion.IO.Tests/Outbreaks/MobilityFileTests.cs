using Flusion.IO.Outbreaks;

namespace Flusion.IO.Tests.Outbreaks;

public class MobilityFileTests
{
    [Fact]
    public void Each_value_holds_until_the_next()
    {
        using var folder = new TempFolder();

        Assert.Equal([1, 1, 1, 0.4], MobilityFile.Read(folder.Write("a.csv", "day,mobility\n3,40%\n0,1\n1,NA\n")));
    }

    [Theory]
    [InlineData("day,mobility\n1,0.5\n", "no mobility for day 0")]
    [InlineData("day,mobility\n0,100\n", "Write 1 for normal contacts")]
    [InlineData("day,mobility\n0,1\n0,2\n", "comes twice")]
    public void A_fault_is_named(string text, string message)
    {
        using var folder = new TempFolder();

        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => MobilityFile.Read(folder.Write("a.csv", text))).Message
        );
    }
}
