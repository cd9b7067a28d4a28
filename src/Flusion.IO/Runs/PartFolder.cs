using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using Flusion.IO.Output;

namespace Flusion.IO.Runs;

/// <summary>Finished parts of a fit, in <c>bags/DATE</c> below a run's folder. Numbers read back bit for bit.</summary>
internal sealed class PartFolder(RunFolder run, DateOnly round)
{
    private const string Extension = ".json.gz";

    private static readonly JsonSerializerOptions Json = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    private readonly string name = Path.Combine("bags", round.Iso());

    public bool Exists => Directory.Exists(Path.Combine(run.Root, name));

    /// <summary>Null if the part is missing or damaged, which only means that it is fitted again.</summary>
    public T? Read<T>(string checksum)
        where T : class
    {
        var path = Path.Combine(run.Root, name, checksum + Extension);
        try
        {
            using var packed = File.Exists(path)
                ? new GZipStream(File.OpenRead(path), CompressionMode.Decompress)
                : null;
            return packed is null ? null : JsonSerializer.Deserialize<T>(packed, Json);
        }
        catch (Exception damage) when (damage is JsonException or InvalidDataException)
        {
            return null;
        }
    }

    public void Write<T>(string checksum, T part) =>
        AtomicFile.Write(run.PathTo(Path.Combine(name, checksum + Extension)), stream =>
        {
            using var packed = new GZipStream(stream, CompressionLevel.Fastest, leaveOpen: true);
            JsonSerializer.Serialize(packed, part, Json);
        });

    /// <summary>Deletes these parts, and the folder if it holds nothing else.</summary>
    public void Delete(IEnumerable<string> checksums)
    {
        if (!Exists)
        {
            return;
        }

        foreach (var checksum in checksums)
        {
            File.Delete(run.PathTo(Path.Combine(name, checksum + Extension)));
        }

        if (Directory.GetFileSystemEntries(run.PathTo(name)).Length == 0)
        {
            Directory.Delete(run.PathTo(name));
        }
    }
}
