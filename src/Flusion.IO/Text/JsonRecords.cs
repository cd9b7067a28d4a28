using System.Text;
using System.Text.Json;

namespace Flusion.IO.Text;

/// <summary>
/// Reads JSON as a table: an array of objects, as data.cdc.gov answers; such an array inside an object, as Delphi
/// Epidata answers; or one object a line. A key that a record lacks is an empty cell.
/// </summary>
internal static class JsonRecords
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = InputLimits.JsonDepth,
    };

    public static bool IsJson(ReadOnlySpan<byte> utf8) =>
        PastComments(utf8) is [(byte)'[' or (byte)'{', .. var rest]
        && PastComments(rest) is [] or [(byte)'{' or (byte)'[' or (byte)'"' or (byte)']' or (byte)'}', ..];

    public static TableText ToTable(string name, ArraySegment<byte> utf8)
    {
        try
        {
            var columns = new OrderedDictionary<string, string?>();
            var records = 0;
            Walk(name, utf8, columns, line =>
            {
                if (++records > InputLimits.Rows)
                {
                    throw InputLimits.Exceeded(new SourceLine(name), Limited.Rows, InputLimits.Rows);
                }
            });
            if (columns.Count == 0)
            {
                const string Example = """[{"date": "2024-01-06", "cases": 12}]""";
                throw new InputException(new Message("json-no-records", ("example", Example)).At(new SourceLine(name)));
            }

            if ((long)records * columns.Count > InputLimits.UnpackedBytes / 2)
            {
                throw InputLimits.Exceeded(new SourceLine(name), Limited.Cells, InputLimits.UnpackedBytes / 2);
            }

            using var table = new TableBuilder(name);
            table.AddRow(1, columns.Keys);
            Walk(name, utf8, columns, line => table.AddRow(line, columns.Values));
            return table.Build();
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw NotJson(name, failure, "Download or export it again; it may have been cut off.");
        }
    }

    /// <summary>The parser's complaint, with its line counted from 1.</summary>
    public static InputException NotJson(string name, Exception failure, string wayOut) =>
        new(
            new SourceLine(name, failure is JsonException { LineNumber: { } line } ? (int)line + 1 : 0),
            $"this is not valid JSON ({failure.Message.Split(" LineNumber:")[0].TrimEnd('.')}).",
            wayOut,
            failure
        );

    private static ReadOnlySpan<byte> PastComments(ReadOnlySpan<byte> utf8)
    {
        while ((utf8 = utf8.TrimStart(" \t\r\n"u8)).StartsWith("//"u8) && utf8.IndexOf((byte)'\n') is > 0 and var end)
        {
            utf8 = utf8[end..];
        }

        return utf8;
    }

    private static void Walk(
        string name,
        ReadOnlySpan<byte> utf8,
        OrderedDictionary<string, string?> cells,
        Action<int> onRecord
    )
    {
        var json = new Utf8JsonReader(utf8, Lenient);
        var depth = DepthOfRecords(json);
        var line = 1;
        var counted = 0;
        var filled = new List<int>();
        while (ReadPastSchema(ref json))
        {
            if (json.TokenType != JsonTokenType.StartObject || json.CurrentDepth != depth)
            {
                continue;
            }

            line += utf8[counted..(int)json.TokenStartIndex].Count((byte)'\n');
            counted = (int)json.TokenStartIndex;
            ReadRecord(ref json, new SourceLine(name, line), cells, filled);
            onRecord(line);
            filled.ForEach(index => cells.SetAt(index, null));
            filled.Clear();
        }
    }

    /// <summary>Puts an object's members into the cells, and their positions into <paramref name="filled"/>.</summary>
    private static void ReadRecord(
        ref Utf8JsonReader json,
        SourceLine where,
        OrderedDictionary<string, string?> cells,
        List<int> filled
    )
    {
        string? wrapper = null;
        var wrapped = json;
        while (NextMember(ref json) is { } key)
        {
            if (wrapper is null && json.TokenType == JsonTokenType.StartObject && WrapsCells(key))
            {
                wrapper = key;
                wrapped = json;
                json.Skip();
            }
            else
            {
                filled.Add(Put(key, ValueOf(ref json), where, cells));
            }
        }

        // The record's own keys keep their names, as GeoJSON's "type" does beside a property of that name.
        var ownKeys = filled.Count;
        while (wrapper is not null && NextMember(ref wrapped) is { } key)
        {
            var isTaken = filled.IndexOf(cells.IndexOf(key), 0, ownKeys) >= 0;
            filled.Add(Put(isTaken ? $"{wrapper}.{key}" : key, ValueOf(ref wrapped), where, cells));
        }
    }

    /// <summary>Moves to the value of an object's next member, and returns its key; null after the last.</summary>
    private static string? NextMember(ref Utf8JsonReader json)
    {
        if (!json.Read() || json.TokenType != JsonTokenType.PropertyName)
        {
            return null;
        }

        var key = json.GetString() ?? "";
        json.Read();
        return key;
    }

    /// <returns>The cell's position.</returns>
    private static int Put(string key, string? value, SourceLine where, OrderedDictionary<string, string?> cells)
    {
        if (cells.GetValueOrDefault(key) is { } earlier && earlier != value)
        {
            throw new InputException(new Message("json-key-twice", ("key", CellText.Shown(key))).At(where));
        }

        cells[key] = value;
        if (cells.Count > InputLimits.Columns)
        {
            throw InputLimits.Exceeded(where, Limited.Columns, InputLimits.Columns);
        }

        return cells.IndexOf(key);
    }

    /// <summary>ArcGIS, GeoJSON and OpenDataSoft put a record's cells into an object of their own.</summary>
    private static bool WrapsCells(string key) => key is "attributes" or "properties" or "fields";

    /// <summary>ArcGIS and CKAN describe the columns in a list called "fields", whose items are no records.</summary>
    private static bool ReadPastSchema(ref Utf8JsonReader json)
    {
        if (json.TokenType == JsonTokenType.PropertyName && json.ValueTextEquals("fields"u8))
        {
            json.Skip();
        }

        return json.Read();
    }

    // The depth of the first object that is an item of an array; 0 if objects stand alone.
    private static int DepthOfRecords(Utf8JsonReader json)
    {
        for (var previous = JsonTokenType.None; ReadPastSchema(ref json); previous = json.TokenType)
        {
            if (previous == JsonTokenType.StartArray && json.TokenType == JsonTokenType.StartObject)
            {
                return json.CurrentDepth;
            }
        }

        return 0;
    }

    private static string? ValueOf(ref Utf8JsonReader json)
    {
        switch (json.TokenType)
        {
            case JsonTokenType.String:
                return json.GetString();
            case JsonTokenType.Null:
                return null;
            case JsonTokenType.StartArray or JsonTokenType.StartObject:
                json.Skip();
                return "[...]";
            default:
                return Encoding.UTF8.GetString(json.ValueSpan);
        }
    }
}
