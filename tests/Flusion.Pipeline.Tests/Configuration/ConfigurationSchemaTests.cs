using System.Text.Json;
using Flusion.Hubs.Validation;
using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Json.Schema;

namespace Flusion.Pipeline.Tests;

public class ConfigurationSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ConfigurationSchema.ToText());

    [Fact]
    public void Keys_and_presets_are_those_that_were_promised() =>
        Recorded.Promised(
            "tests/Flusion.Pipeline.Tests/Configuration/promised-keys.txt",
            KeyReference.Paths(typeof(PipelineOptions)).Concat(Presets.Names.Select(preset => $"preset {preset}"))
        );

    [Fact]
    public void The_reference_in_the_manual_is_current() => Recorded.Generated("docs/keys.md", KeyReference.Page());

    [Fact]
    public void Every_preset_matches_the_schema() =>
        Assert.All(Presets.Names, preset => Assert.True(Matches(Presets.TextOf(preset)), preset));

    [Theory]
    [InlineData("sed: 3")]
    [InlineData("hub: {weeks: lunar}")]
    [InlineData("models: {a: {type: gbm}}")]
    [InlineData("models: {a: {type: gbq, bags: 0}}")]
    [InlineData("features: {a: [{type: taylor, degre: 1}]}")]
    public void A_mistake_does_not(string text) => Assert.False(Matches(text));

    private static bool Matches(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(YamlAsJson.Convert(YamlFile.Parse(yaml, "test")))).IsValid;
}
