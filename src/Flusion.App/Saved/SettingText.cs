using System.Text.Json;
using System.Text.Json.Serialization;

namespace Flusion.App.Saved;

/// <summary>A setting in files and forms: <c>steps=6</c>, or <c>total</c> for one that takes no value.</summary>
internal sealed class SettingText : JsonConverter<Setting>
{
    public override bool HandleNull => true;

    public static string Of(Setting setting) =>
        setting.Value is null ? setting.Name : $"{setting.Name}={setting.Value}";

    public static Setting Parse(string text) =>
        text.Split('=', 2) is [var name, var value] ? new Setting(name, value) : new Setting(text);

    public override Setting Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(reader.GetString() ?? throw new JsonException("A setting is null."));

    public override void Write(Utf8JsonWriter writer, Setting value, JsonSerializerOptions options) =>
        writer.WriteStringValue(Of(value));
}
