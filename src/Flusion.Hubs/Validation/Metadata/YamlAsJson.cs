using System.Globalization;
using System.Text.Json.Nodes;
using Flusion.IO.Text;

namespace Flusion.Hubs.Validation;

/// <summary>
/// Types plain YAML text by the rules of YAML 1.1, which the hubs' R reader follows: <c>yes</c> is true, and <c>1.0</c>
/// a number.
/// </summary>
internal static class YamlAsJson
{
    public static JsonNode? Convert(YamlValue value) =>
        value switch
        {
            YamlMap map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, Convert(entry.Value)))
            ),
            YamlList list => new JsonArray([.. list.Items.Select(Convert)]),
            YamlScalar { IsNull: false } scalar => scalar.IsPlain ? Typed(scalar.Text) : scalar.Text,
            _ => null,
        };

    private static JsonNode Typed(string text) =>
        text switch
        {
            "true" or "True" or "TRUE" or "yes" or "Yes" or "YES" or "y" or "Y" or "on" or "On" or "ON" => true,
            "false" or "False" or "FALSE" or "no" or "No" or "NO" or "n" or "N" or "off" or "Off" or "OFF" => false,
            _ when long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole) =>
                whole,
            _ when text.Contains('.')
                    && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    && double.IsFinite(number) => number,
            _ => (JsonNode)text,
        };
}
