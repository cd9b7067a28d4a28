using System.Text.Json;

namespace Flusion.IO.Text;

/// <summary>A value in a JSON file that knows its path, so that a complaint can point at it.</summary>
internal readonly record struct JsonPart(JsonElement Element, string File, string Path)
{
    public const int MaxBytes = 64_000_000;

    private const string WayOut = "Take a fresh copy of the hub's hub-config folder, or correct the file.";

    public bool IsNull => Element.ValueKind == JsonValueKind.Null;

    public static JsonPart Read(string path)
    {
        if (!System.IO.File.Exists(path))
        {
            throw new InputException(
                new SourceLine(path),
                "there is no such file.",
                "Give --hub the root of a copy of the hub, with its whole hub-config folder."
            );
        }

        try
        {
            using var document = JsonDocument.Parse(
                TextDecoder.ReadText(path, MaxBytes),
                new JsonDocumentOptions { AllowDuplicateProperties = false, CommentHandling = JsonCommentHandling.Skip }
            );
            DecodeAllText(document.RootElement);
            return new JsonPart(document.RootElement.Clone(), path, "");
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw JsonRecords.NotJson(path, failure, WayOut);
        }
    }

    /// <summary>A member that must be there.</summary>
    public JsonPart this[string name] => Member(name) ?? throw Fault($"lacks \"{name}\"");

    /// <summary>A member, unless it is absent or null.</summary>
    public JsonPart? Optional(string name) => Member(name) is { IsNull: false } member ? member : null;

    public IReadOnlyList<(string Name, JsonPart Value)> Members()
    {
        var self = this;
        return
        [
            .. Expect(JsonValueKind.Object, "an object")
                .EnumerateObject()
                .Select(member => (member.Name, self.Child(member.Name, member.Value))),
        ];
    }

    public IReadOnlyList<JsonPart> Items()
    {
        var self = this;
        return
        [
            .. Expect(JsonValueKind.Array, "a list")
                .EnumerateArray()
                .Select((item, index) => new JsonPart(item, self.File, $"{self.Path}[{index}]")),
        ];
    }

    public IReadOnlyList<JsonPart> SomeItems() => Items() is { Count: > 0 } items ? items : throw Fault("is empty");

    public string Text() => Expect(JsonValueKind.String, "text").ToString();

    public string OneOf(params IReadOnlyList<string> choices) =>
        choices.Contains(Text()) ? Text() : throw Fault($"is \"{Text()}\", which is none of {Wording.List(choices)}");

    public bool Flag() =>
        Element.ValueKind == JsonValueKind.True || Expect(JsonValueKind.False, "true or false").GetBoolean();

    public double Number()
    {
        if (Expect(JsonValueKind.Number, "a number").TryGetDouble(out var number) && double.IsFinite(number))
        {
            return number;
        }

        throw Fault("is too large");
    }

    public int Whole(int least, int most)
    {
        var number = Number();
        if (double.IsInteger(number) && number >= least && number <= most)
        {
            return (int)number;
        }

        throw Fault($"is {Element.GetRawText()}, not a whole number from {least.Text()} to {most.Text()}");
    }

    public DateOnly Date() =>
        PlainText.TryDate(Text(), out var date) ? date : throw Fault($"is \"{Text()}\", not a date such as 2024-01-06");

    /// <param name="problem">A predicate without its full stop, such as "is empty".</param>
    public InputException Fault(string problem) =>
        new(new SourceLine(File), $"{(Path.Length == 0 ? "the file" : Path)} {problem}.", WayOut);

    // The parser lets half a surrogate pair pass, which would throw only where the text is used.
    private static void DecodeAllText(JsonElement root)
    {
        using var writer = new Utf8JsonWriter(Stream.Null);
        root.WriteTo(writer);
    }

    private JsonPart? Member(string name) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(name, out var value) ? Child(name, value) : null;

    private JsonPart Child(string name, JsonElement value) =>
        new(value, File, Path.Length == 0 ? name : $"{Path}.{name}");

    private JsonElement Expect(JsonValueKind kind, string description) =>
        Element.ValueKind == kind ? Element : throw Fault($"must be {description}");
}
