using Flusion.IO.Text;

namespace Flusion.IO.Tests;

public class YamlFileTests
{
    [Fact]
    public void Values_keep_their_text_and_their_line()
    {
        var map = (YamlMap)YamlFile.Parse("a: 01\nb:\n  - 'null'\n  - ~\n", "f.yaml");

        Assert.Equal(new YamlScalar(new SourceLine("f.yaml", 1), "01", IsPlain: true), map["a"]);
        Assert.Equal(
            [(3, false), (4, true)],
            ((YamlList)map["b"]).Items.Select(item => (item.Where.Line, item.IsNull))
        );
    }

    [Fact]
    public void A_merge_key_fills_in_only_what_is_missing()
    {
        var merged = (YamlMap)((YamlMap)YamlFile.Parse("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}", "f.yaml"))["b"];

        Assert.Equal(
            ["y=3", "x=1"],
            merged.Entries.Select(entry => $"{entry.Key.Text}={((YamlScalar)entry.Value).Text}")
        );
    }

    [Theory]
    [InlineData("a: 1\nb: 2\na: 3", "line 3: the key \"a\" is on line 1")]
    [InlineData("a:\n\tb: 1", "line 2: this is not valid YAML")]
    [InlineData("a: 1\nfiles: *.csv", "line 2")]
    [InlineData("a: &x [*x]", "refers to no anchor")]
    [InlineData("a: 1\n---\nb: 2", "second YAML document")]
    [InlineData("a: [1, 2", "not valid YAML")]
    public void Faults_are_named_with_their_line(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => YamlFile.Parse(text, "f.yaml")).Problem);

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var lines = Enumerable
            .Range(1, 30)
            .Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}, *a{level - 1}]")
            .Prepend("a0: &a0 x");

        Assert.Contains(
            "aliases repeat",
            Assert.Throws<InputException>(() => YamlFile.Parse(string.Join('\n', lines), "f.yaml")).Problem
        );
    }

    [Fact]
    public void Deep_nesting_is_refused_also_through_aliases()
    {
        var chained = Enumerable
            .Range(1, 100)
            .Select(level => $"a{level}: &a{level} [*a{level - 1}]")
            .Prepend("a0: &a0 x");

        Assert.All([new string('[', 100_000), string.Join('\n', chained)], text =>
            Assert.Contains(
                "nested more than",
                Assert.Throws<InputException>(() => YamlFile.Parse(text, "f.yaml")).Problem
            )
        );
    }

    [Fact]
    public void What_is_written_reads_back_the_same()
    {
        var written = YamlWriter.ToText(
            YamlFile.Parse("a: ['*.csv', 'null', 'x: y', '#1']\nb:\nc: [{d: 1}]", "f.yaml")
        );
        var read = (YamlMap)YamlFile.Parse(written, "g.yaml");

        Assert.Equal(
            ["*.csv", "null", "x: y", "#1"],
            ((YamlList)read["a"]).Items.Where(item => !item.IsNull).Select(item => ((YamlScalar)item).Text)
        );
        Assert.True(read["b"].IsNull);
        Assert.Equal(written, YamlWriter.ToText(read));
    }
}
