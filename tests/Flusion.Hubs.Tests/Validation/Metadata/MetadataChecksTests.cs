using Flusion.Hubs.Validation;
using Flusion.IO.Text;

namespace Flusion.Hubs.Tests;

public sealed class MetadataChecksTests : IDisposable
{
    private const string Schema = """
        {
          "$schema": "https://json-schema.org/draft/2020-12/schema", "$id": "https://example.org/metadata.json",
          "type": "object", "additionalProperties": false, "required": ["team_abbr", "model_abbr", "license", "people"],
          "properties": {
            "team_abbr": {"type": "string"}, "model_abbr": {"type": "string"}, "version": {"type": "string"},
            "license": {"enum": ["CC0-1.0", "CC-BY-4.0"]}, "methods": {"type": "string", "maxLength": 20}, "designated": {"type": "boolean"},
            "people": {"type": "array", "items": {"required": ["email"], "properties": {"email": {"type": "string", "format": "email"}}}}
          }
        }
        """;

    private const string Valid =
        "team_abbr: team\nmodel_abbr: model\nlicense: CC0-1.0\npeople: [{email: a@example.org}]\n";

    private readonly SmallHub hub = new();

    public MetadataChecksTests() => hub.Write("hub-config/model-metadata-schema.json", Schema);

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("designated: yes\nversion: \"1.0\"")]
    [InlineData("methods: \"Two\nlines\n\nor three\"")]
    public void Metadata_is_read_as_the_hub_reads_it(string more) => Validate(Valid + more).Passes();

    [Theory]
    [InlineData("colour: red", "Line 5: colour is not a key that the hub knows.")]
    [InlineData("version: 1.0", "Line 5: version is \"1.0\". Give a value of the type string, in quotes.")]
    [InlineData("methods: More than twenty characters", "methods has 27 characters. Shorten it to 20.")]
    [InlineData("designated: [", "not valid YAML")]
    public void A_fault_is_named_with_its_line(string more, string message) =>
        Assert.Contains(message, Validate(Valid + more).FailsOnly("metadata_matches_schema"));

    [Fact]
    public void Every_fault_is_reported_at_once()
    {
        var result = Validate("team_abbr: team\nlicense: MIT\npeople:\n  - email: nobody\n")
            .Of("metadata_matches_schema");

        Assert.Collection(
            result.Messages,
            message => Assert.Contains("model_abbr", message),
            message => Assert.Equal("Line 2: license is \"MIT\". Allowed: CC0-1.0 and CC-BY-4.0.", message),
            message => Assert.Equal("Line 4: people.0.email is \"nobody\". It must have the format email.", message)
        );
    }

    [Theory]
    [InlineData("model-metadata/team-other.yml", "metadata_file_name")]
    [InlineData("model-metadata/team-model.txt", "metadata_file_ext")]
    [InlineData("team-model.yml", "metadata_file_location")]
    public void The_name_and_folder_are_checked(string path, string check) => Validate(Valid, path).FailsOnly(check);

    [Theory]
    [InlineData("""{"$ref": "http://schemas.invalid/other.json"}""")]
    [InlineData("""{"$schema": "http://schemas.invalid/dialect", "type": "object"}""")]
    [InlineData("""{"properties": {"license": {"pattern": "("}}}""")]
    [InlineData("""{"$ref": "#"}""")]
    public void A_schema_that_is_broken_or_incomplete_is_a_finding(string schema)
    {
        hub.Write("hub-config/model-metadata-schema.json", schema);

        Assert.Contains("the schema cannot be used", Validate(Valid).FailsOnly("metadata_matches_schema"));
    }

    [Fact]
    public void A_template_fails_until_its_open_keys_are_filled_in_and_is_never_replaced()
    {
        var answers = new Dictionary<string, object>
        {
            ["team_abbr"] = "team",
            ["model_abbr"] = "new",
            ["methods"] = "a: \"b\" # c",
            ["unknown"] = true,
        };
        var path = hub.PathTo("model-metadata/team-new.yml");

        Assert.Equal(
            ["license", "people.email"],
            new MetadataTemplate(answers).Write(path, JsonPart.Read(MetadataSchema.PathIn(hub.Root)))
        );
        Assert.Equal(2, new HubValidator(hub.Root).Validate(path).Of("metadata_matches_schema").Messages.Count);
        var completed = File.ReadAllText(path)
            .Replace("license:", "license: CC0-1.0")
            .Replace("email:", "email: a@example.org");
        Validate(completed, "model-metadata/team-new.yml").Passes();
        Assert.Throws<InputException>(() => new MetadataTemplate(answers).Write(path, BuiltInSchemas.FluSight));
        Assert.Equal(completed, File.ReadAllText(path));
    }

    private FileReport Validate(string text, string path = "model-metadata/team-model.yml") =>
        new HubValidator(hub.Root).Validate(hub.Write(path, text));
}
