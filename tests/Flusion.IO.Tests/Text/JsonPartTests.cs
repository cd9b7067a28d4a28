using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public class JsonPartTests
{
    [Theory]
    [InlineData("{\n\"a\": }", "line 2: this is not valid JSON")]
    [InlineData("""{"a": "\ud800"}""", "this is not valid JSON")]
    [InlineData("""{"a": {"\ud800": 1}}""", "this is not valid JSON")]
    public void Broken_json_is_refused_when_it_is_read(string text, string message)
    {
        using var folder = new TempFolder();
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => JsonPart.Read(folder.Write("tasks.json", text))).Message
        );
    }
}
