using System.Text.Json;

namespace Flusion.IO.Output;

/// <summary>How Flusion's own records look as JSON, on every system.</summary>
internal static class JsonStyle
{
    public static JsonSerializerOptions Records { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            WriteIndented = true,
            NewLine = "\n",
            RespectNullableAnnotations = true,
        };
}
