using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>The files of a hubverse hub's <c>hub-config</c>.</summary>
internal static class HubRuleFiles
{
    public const string Tasks = "hub-config/tasks.json";
    public const string Admin = "hub-config/admin.json";

    /// <param name="hub">The address of the hub's branch, with a slash at its end.</param>
    public static IReadOnlyList<HubFile> Of(string hub) =>
        [
            HubFile.At(hub, Tasks, RequireJson),
            HubFile.At(hub, Admin, RequireJson),
            HubFile.At(hub, "hub-config/model-metadata-schema.json", RequireJson) with
            {
                Need = FileNeed.Wanted,
            },
            HubFile.At(hub, "hub-config/validations.yml", RequireSettings) with
            {
                MayBeAbsent = true,
            },
            HubFile.At(hub, "hub-config/target-data.json", RequireJson) with
            {
                Need = FileNeed.Wanted,
                MayBeAbsent = true,
            },
        ];

    private static void RequireJson(string draft) => JsonPart.Read(draft).Members();

    private static void RequireSettings(string draft)
    {
        if (YamlFile.Read(draft) is { IsNull: false } and not YamlMap)
        {
            throw new InvalidDataException("it is not a map of settings");
        }
    }
}
