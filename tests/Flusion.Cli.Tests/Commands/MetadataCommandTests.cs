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
            ["MyTeam", "flusion", "true"],
            new[] { "team_abbr", "model_abbr", "ensemble_of_models" }.Select(Text)
        );
        Assert.Equal("Flusion: an ensemble of gbq, gbq_no_level and arx.", Text("methods"));
        Assert.Matches("^NHSN.*ILINet.*NREVSS.*FluSurv-NET.*burden.*populations", Text("data_inputs"));
        Assert.StartsWith("None", Text("backfill_adjustment"));
        Assert.True(file["team_name"].IsNull);
        Assert.Contains("Fill in team_name, model_contributors.name,", run.Out);
    }

    [Fact]
    public void The_default_says_how_it_treats_revisions_and_makes_samples_and_names_the_other_targets_data()
    {
        Tool.Succeed("metadata", "--out", temp.Root);

        Assert.Contains("corrected for the revisions", Written("backfill_adjustment"));
        Assert.Contains("Samples of \"wk inc flu hosp\" are paths", Written("methods_long"));
        Assert.DoesNotContain("A model of the type", Written("methods_long"));
        Assert.Contains("NSSP", Written("data_inputs"));
        Assert.Equal("true", Written("ensemble_of_models"));
    }

    [Theory]
    [InlineData(5000, "Backfill: ")]
    [InlineData(150, "^Flusion: an ensemble of")]
    [InlineData(20, @"^Flusion: an ensem\.\.\.$")]
    public void A_hub_with_one_key_for_the_methods_gets_the_fullest_text_that_fits(int length, string expected)
    {
        using var hub = new SmallHub();
        hub.Write(
            "hub-config/model-metadata-schema.json",
            $$"""
            {"properties": {"methods": {"maxLength": {{length}} }, "local_fit_jointly": {}, "data_sources": {} } }
            """
        );

        Tool.Succeed("metadata", "--config", "paper", "--hub", hub.Root, "--out", temp.Root);

        Assert.Matches(expected, Written("methods"));
        Assert.Equal("true", Written("local_fit_jointly"));
        Assert.StartsWith("NHSN", Written("data_sources"));
    }

    [Fact]
    public void It_never_replaces_a_file()
    {
        var path = temp.Write("model-metadata/Local-flusion.yaml", "mine");

        Assert.Equal(2, Tool.Run("metadata", "--out", temp.Root).ExitCode);
        Assert.Equal([path], Directory.GetFiles(Path.GetDirectoryName(path)));
    }

    private string Written(string key) =>
        ((YamlScalar)((YamlMap)YamlFile.Read(temp.PathTo("model-metadata/Local-flusion.yml")))[key]).Text;
}
