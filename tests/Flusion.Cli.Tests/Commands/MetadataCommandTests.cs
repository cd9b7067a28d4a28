using Flusion.IO.Text;

namespace Flusion.Cli.Tests;

public sealed class MetadataCommandTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void It_fills_in_what_the_configuration_knows_and_names_the_rest()
    {
        var run = Tool.Succeed("metadata", "--team", "MyTeam", "--config", "paper", "--out", temp.Root);

        var file = (YamlMap)YamlFile.Read(temp.PathTo("model-metadata/MyTeam-flusion.yml"));
        string Text(string key) => ((YamlScalar)file[key]).Text;
        Assert.Equal(
            ["MyTeam", "flusion", "true", "nhsn, ili_plus and flusurv"],
            new[] { "team_abbr", "model_abbr", "ensemble_of_models", "data_inputs" }.Select(Text)
        );
        Assert.Equal("Flusion: an ensemble of gbq, gbq_no_level and arx.", Text("methods"));
        Assert.True(file["team_name"].IsNull);
        Assert.Contains("Fill in team_name, model_contributors.name,", run.Out);
    }

    [Fact]
    public void It_never_replaces_a_file()
    {
        var path = temp.Write("model-metadata/Local-flusion.yaml", "mine");

        Assert.Equal(2, Tool.Run("metadata", "--out", temp.Root).ExitCode);
        Assert.Equal([path], Directory.GetFiles(Path.GetDirectoryName(path)));
    }
}
