using System.Collections.Concurrent;
using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.IO.Runs;

/// <summary>
/// The days on which files of a data folder were published, or were first seen by <c>fetch</c>. A day holds only for
/// the content that it was recorded with.
/// </summary>
internal sealed class PublicationDays
{
    private const int CurrentFormat = 1;

    private readonly string path;
    private readonly ConcurrentDictionary<string, Entry> entries;

    private PublicationDays(string path)
    {
        this.path = path;
        entries = Load(path);
    }

    /// <exception cref="InputException">The folder's record is damaged, or comes from a later version.</exception>
    public static PublicationDays In(string dataFolder) => new(Path.Combine(dataFolder, ".fetch", "published.json"));

    /// <summary>Null if the day is not known.</summary>
    /// <param name="file">The path below the data folder, with forward slashes.</param>
    /// <param name="sha256">The checksum that the file has now.</param>
    public DateOnly? Of(string file, string sha256) =>
        entries.TryGetValue(file, out var entry) && entry?.Sha256 == sha256 ? entry.Day : null;

    /// <summary>Whether the file has had a day, whatever its content is now.</summary>
    public bool Lists(string file) => entries.ContainsKey(file);

    public void Record(string file, string sha256, DateOnly day) => entries[file] = new Entry(sha256, day);

    public void Save()
    {
        if (!entries.IsEmpty)
        {
            var stored = new Stored(
                CurrentFormat,
                new SortedDictionary<string, Entry>(entries, StringComparer.Ordinal)
            );
            AtomicFile.WriteText(path, JsonSerializer.Serialize(stored, JsonStyle.Records));
        }
    }

    private static ConcurrentDictionary<string, Entry> Load(string path)
    {
        if (!File.Exists(path))
        {
            return [];
        }

        Stored? stored;
        try
        {
            stored = JsonSerializer.Deserialize<Stored>(File.ReadAllBytes(path), JsonStyle.Records);
        }
        catch (JsonException)
        {
            stored = null;
        }

        if (stored is not { FormatVersion: CurrentFormat, Files: { } files })
        {
            throw new InputException(
                new SourceLine(path),
                "the record of when files were published is damaged, or comes from a later version of Flusion.",
                "Update Flusion, or delete this file and run \"flusion fetch\", which writes it again."
            );
        }

        return new(files);
    }

    private sealed record Entry(string Sha256, DateOnly Day);

    private sealed record Stored(int FormatVersion, IDictionary<string, Entry> Files);
}
