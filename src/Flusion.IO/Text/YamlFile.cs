using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Flusion.IO.Text;

/// <summary>
/// Reads one YAML document as plain data. Tags are ignored, so nothing in it is ever run or constructed.
/// </summary>
internal sealed class YamlFile
{
    public const int MaxCharacters = 4_000_000;
    public const int MaxDepth = 64;

    /// <summary>Counts what aliases repeat, so that a small file cannot unfold into a huge one.</summary>
    public const int MaxValues = 500_000;

    private const string MergeKey = "<<";

    private readonly Dictionary<AnchorName, (YamlValue Value, int Size, int Height)> anchors = [];
    private readonly string file;
    private readonly Parser parser;
    private int values;
    private int deepest;

    private YamlFile(string text, string file)
    {
        this.file = file;
        parser = new Parser(new StringReader(text));
    }

    public static bool Exists(string path) => File.Exists(path);

    /// <summary>
    /// Reads a file as people save it. Text copied from a web page has non-breaking spaces where plain ones were meant.
    /// </summary>
    public static YamlValue Read(string path)
    {
        using var bytes = FileBytes.Read(path, 4 * MaxCharacters);
        return Parse(
            Encoding
                .UTF8.GetString(TextDecoder.Unfenced(TextDecoder.ToUtf8(bytes.Content, path)))
                .Replace('\u00A0', ' '),
            path
        );
    }

    /// <summary>An empty document gives a null scalar.</summary>
    public static YamlValue Parse(string text, string file)
    {
        if (text.Length > MaxCharacters)
        {
            throw TooLong(file);
        }

        var reader = new YamlFile(text, file);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception failure) when (failure is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = failure is YamlException { End.Line: var end }
                ? (int)end
                : (int)(reader.parser.Current?.End.Line ?? 0);

            // The parser blames the value before a line that is indented with a tab.
            if (failure.Message.Contains(" tab ", StringComparison.Ordinal))
            {
                line = Math.Max(
                    line,
                    Array.FindIndex(text.Split('\n'), each => each.TrimStart(' ').StartsWith('\t')) + 1
                );
            }

            throw new InputException(
                new SourceLine(file, line),
                $"this is not valid YAML ({failure.Message.TrimEnd('.')}).",
                "Indent with spaces, close every bracket and quote, "
                    + "and quote text that holds a colon or starts with *, & or @.",
                failure
            );
        }
    }

    private static InputException TooLong(string file) =>
        new(
            new SourceLine(file),
            $"a YAML file may have at most {MaxCharacters.Text()} characters.",
            "Check that this is the file you meant."
        );

    private YamlValue ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new YamlScalar(new SourceLine(file, 1), "", IsPlain: true);
        }

        var root = ReadValue(1);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out _) && ReadValue(1) is { IsNull: false } second)
        {
            throw new InputException(
                second.Where,
                "a second YAML document starts here.",
                "Remove the line of three dashes above it."
            );
        }

        return root;
    }

    private YamlValue ReadValue(int depth)
    {
        var where = new SourceLine(file, (int)(parser.Current?.Start.Line ?? 0));
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            where = where with { Line = (int)alias.Start.Line };
            if (!anchors.TryGetValue(alias.Value, out var anchored))
            {
                throw new InputException(
                    where,
                    $"\"*{alias.Value}\" refers to no anchor above it.",
                    "If it is text, such as a path pattern, put it in quotes."
                );
            }

            Count(anchored.Size, depth + anchored.Height, where);
            return anchored.Value;
        }

        var start = parser.Consume<NodeEvent>();
        where = where with { Line = (int)start.Start.Line };
        var valuesBefore = values;
        var deepestBefore = deepest;
        deepest = 0;
        Count(1, depth, where);
        YamlValue value = start switch
        {
            Scalar scalar => new YamlScalar(where, scalar.Value, scalar.Style == ScalarStyle.Plain),
            SequenceStart => ReadList(where, depth),
            _ => ReadMap(where, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (value, values - valuesBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return value;
    }

    private YamlList ReadList(SourceLine where, int depth)
    {
        var items = new List<YamlValue>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadValue(depth + 1));
        }

        return new YamlList(where, items);
    }

    private YamlMap ReadMap(SourceLine where, int depth)
    {
        var entries = new OrderedDictionary<string, YamlEntry>();
        var merged = new List<YamlEntry>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key =
                ReadValue(depth + 1) as YamlScalar
                ?? throw new InputException(where, "a key here is a list or a map.", "Keys are plain text.");
            var value = ReadValue(depth + 1);
            if (key is { Text: MergeKey, IsPlain: true })
            {
                merged.AddRange(
                    ((value as YamlList)?.Items ?? [value]).OfType<YamlMap>().SelectMany(map => map.Entries)
                );
            }
            else if (!entries.TryAdd(key.Text, new YamlEntry(key, value)))
            {
                throw new InputException(
                    key.Where,
                    $"the key \"{key.Text}\" is on line {entries[key.Text].Key.Where.Line} already.",
                    "Keep one of them."
                );
            }
        }

        merged.ForEach(entry => entries.TryAdd(entry.Key.Text, entry));
        return new YamlMap(where, [.. entries.Values]);
    }

    private void Count(int size, int depth, SourceLine where)
    {
        values += size;
        deepest = Math.Max(deepest, depth);
        if (depth > MaxDepth)
        {
            throw new InputException(
                where,
                $"values are nested more than {MaxDepth} deep.",
                "Check the indentation and the brackets."
            );
        }

        if (values > MaxValues)
        {
            throw new InputException(
                where,
                $"the file holds more than {MaxValues.Text()} values, counting what its aliases repeat.",
                "Use fewer aliases."
            );
        }
    }
}
