using System.Text.Json.Serialization;

namespace Flusion.App.Saved;

/// <summary>The app's files as JSON. The code is generated, since reflection would delay the first page.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    WriteIndented = true,
    NewLine = "\n",
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    Converters = [typeof(SettingText)]
)]
[JsonSerializable(typeof(SavedTable))]
[JsonSerializable(typeof(Preferences))]
internal sealed partial class SavedJson : JsonSerializerContext;
