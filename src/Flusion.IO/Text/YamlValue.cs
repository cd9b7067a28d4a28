namespace Flusion.IO.Text;

/// <summary>A value in a YAML file, with the line that it starts on.</summary>
internal abstract record YamlValue(SourceLine Where)
{
    public bool IsNull => this is YamlScalar { IsPlain: true, Text: "" or "~" or "null" or "Null" or "NULL" };
}

/// <summary>Text as it was typed. Only plain (unquoted) text can stand for a number, a boolean or null.</summary>
internal sealed record YamlScalar(SourceLine Where, string Text, bool IsPlain) : YamlValue(Where);

internal sealed record YamlList(SourceLine Where, IReadOnlyList<YamlValue> Items) : YamlValue(Where);

internal sealed record YamlEntry(YamlScalar Key, YamlValue Value);

/// <summary>Entries in the order of the file, each key once.</summary>
internal sealed record YamlMap(SourceLine Where, IReadOnlyList<YamlEntry> Entries) : YamlValue(Where)
{
    public YamlValue? this[string key] => Entries.FirstOrDefault(entry => entry.Key.Text == key)?.Value;

    public YamlMap Without(string key) => this with { Entries = [.. Entries.Where(entry => entry.Key.Text != key)] };

    /// <summary>The map with a key's value replaced where it stands, or added at the end.</summary>
    public YamlMap With(string key, YamlValue value) =>
        this with
        {
            Entries = this[key] is null
                ? [.. Entries, new YamlEntry(new YamlScalar(value.Where, key, IsPlain: true), value)]
                : [.. Entries.Select(entry => entry.Key.Text == key ? entry with { Value = value } : entry)],
        };
}
