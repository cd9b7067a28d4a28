using System.Text.Encodings.Web;
using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.IO.Runs;

/// <summary>
/// The folder that a run writes to. Each finished piece of work leaves a record in <c>runs/</c>, which lets a later run
/// reuse it. One run at a time may write.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    public const string RecordsFolder = "runs";

    private static readonly JsonSerializerOptions Json = new(JsonStyle.Records)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly Lock claiming = new();
    private FileStream? claim;
    private bool isShared;

    /// <summary>Creates nothing, so that a run that fails before its first result leaves nothing behind.</summary>
    /// <param name="root">The folder.</param>
    /// <param name="shared">
    /// Whether this is one of a cluster run's jobs, which write side by side and keep only other runs out.
    /// </param>
    /// <exception cref="InputException">Another run is writing there.</exception>
    public RunFolder(string root, bool shared = false)
    {
        (Root, isShared) = (root, shared);
        if (File.Exists(root))
        {
            throw new InputException(
                new SourceLine(root),
                "this is a file, but the results need a folder.",
                "Give another --out."
            );
        }

        if (File.Exists(LockPath))
        {
            Claim();
        }
    }

    public string Root { get; }

    private string LockPath => Path.Combine(Root, RecordsFolder, ".lock");

    /// <summary>Every record in a folder, by the name of its piece; none if it is no run folder.</summary>
    public static IEnumerable<(string Piece, RunRecord Record)> RecordsIn(string root)
    {
        var folder = Path.Combine(root, RecordsFolder);
        var paths = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*.json", SearchOption.AllDirectories)
            : [];
        foreach (var path in paths.Order(StringComparer.Ordinal))
        {
            if (Read(path) is { } record)
            {
                yield return (Path.ChangeExtension(Relative(folder, path), null), record);
            }
        }
    }

    /// <summary>
    /// Takes the folder for this run, until it is disposed of. The system frees it if the run is killed.
    /// </summary>
    /// <returns>The folder's path, to write to.</returns>
    public string Claim()
    {
        lock (claiming)
        {
            if (claim is null)
            {
                claim = TakeLock();
                if (!isShared)
                {
                    AtomicFile.RemoveDrafts(Root);
                }
            }

            return Root;
        }
    }

    /// <summary>Lets this run's jobs in, while other runs stay out.</summary>
    public void Share()
    {
        lock (claiming)
        {
            claim?.Dispose();
            (claim, isShared) = (null, true);
            Claim();
        }
    }

    /// <summary>A path in the folder, to write to.</summary>
    public string PathTo(string relativePath) => Path.Combine(Claim(), relativePath);

    /// <summary>The record of a piece, if it has this fingerprint and its files are as they were written.</summary>
    /// <param name="piece">Its name, which may have slashes.</param>
    /// <param name="fingerprint">A checksum of all that it would depend on now.</param>
    public RunRecord? Finished(string piece, string fingerprint) =>
        Read(RecordPath(piece)) is { } record && record.Fingerprint == fingerprint && record.Outputs.All(IsUnchanged)
            ? record
            : null;

    /// <summary>Records a piece whose files have been written.</summary>
    public void Finish(string piece, RunRecord record, IEnumerable<string> outputPaths)
    {
        Claim();
        var outputs = outputPaths.Select(path => new InputFile(Relative(Root, path), Checksum.OfFile(path)));
        AtomicFile.WriteText(
            RecordPath(piece),
            JsonSerializer.Serialize(record with { Outputs = [.. outputs] }, Json) + "\n"
        );
    }

    public void Dispose() => claim?.Dispose();

    private static string Relative(string folder, string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');

    // A damaged record only means that its piece is done again.
    private static RunRecord? Read(string path)
    {
        try
        {
            using var document = File.Exists(path) ? JsonDocument.Parse(File.ReadAllBytes(path)) : null;
            if (
                document?.RootElement is not { ValueKind: JsonValueKind.Object } root
                || !root.TryGetProperty("format_version", out var format)
            )
            {
                return null;
            }

            if (format.Deserialize<int>() > RunRecord.CurrentFormat)
            {
                throw new InputException(
                    new SourceLine(path),
                    "a later release of Flusion wrote this run.",
                    "Update Flusion, or write to another folder."
                );
            }

            return root.Deserialize<RunRecord>(Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string RecordPath(string piece) => Path.Combine(Root, RecordsFolder, $"{piece}.json");

    private bool IsUnchanged(InputFile? output)
    {
        if (output is null)
        {
            return false;
        }

        var path = Path.Combine(Root, output.Path);
        return File.Exists(path) && Checksum.OfFile(path) == output.Sha256;
    }

    private FileStream TakeLock() => FolderLock.Take(Root, LockPath, "--out", isShared);
}
