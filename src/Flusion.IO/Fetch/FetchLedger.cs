using System.Collections.Concurrent;
using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.IO.Fetch;

/// <summary>What an address gave when it was last asked.</summary>
/// <param name="Path">
/// The file below the data folder that holds it; null if the address has no file and will not get one.
/// </param>
/// <param name="Sha256">The checksum of that file.</param>
/// <param name="ETag">The server's name for that version.</param>
internal sealed record LedgerEntry(string? Path, string? Sha256 = null, string? ETag = null);

/// <summary>The memory of <c>fetch</c>, by address. Losing it costs only some downloads.</summary>
internal sealed class FetchLedger(string path)
{
    private const int CurrentFormat = 1;

    private readonly ConcurrentDictionary<string, LedgerEntry?> entries = Load(path);

    public LedgerEntry? this[string address]
    {
        get => entries.GetValueOrDefault(address);
        set => entries[address] = value;
    }

    /// <summary>The addresses that last gave this file.</summary>
    public IEnumerable<string> AddressesOf(string file) =>
        entries.Where(entry => entry.Value?.Path == file).Select(entry => entry.Key);

    /// <summary>Whether an address gave this file with this content.</summary>
    public bool Lists(string file, string sha256) =>
        entries.Values.Any(entry => entry?.Path == file && entry.Sha256 == sha256);

    public void Save() =>
        AtomicFile.WriteText(
            path,
            JsonSerializer.Serialize(
                new Stored(CurrentFormat, new SortedDictionary<string, LedgerEntry?>(entries, StringComparer.Ordinal)),
                JsonStyle.Records
            )
        );

    private static ConcurrentDictionary<string, LedgerEntry?> Load(string path)
    {
        try
        {
            var stored = File.Exists(path)
                ? JsonSerializer.Deserialize<Stored>(File.ReadAllBytes(path), JsonStyle.Records)
                : null;
            return stored is { FormatVersion: CurrentFormat, Addresses: { } addresses } ? new(addresses) : [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    private sealed record Stored(int FormatVersion, IDictionary<string, LedgerEntry?> Addresses);
}
