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
                new Message("file-for-folder", ("out", new Setting("out"))).At(new SourceLine(root))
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

    /// <summary>Null if the piece has none.</summary>
    public RunRecord? RecordOf(string piece) => Read(RecordPath(piece));

    /// <summary>The record of a piece, if it has this fingerprint and its files are as they were written.</summary>
    /// <param name="piece">Its name, which may have slashes.</param>
    /// <param name="fingerprint">A checksum of all that it would depend on now.</param>
    public RunRecord? Finished(string piece, string fingerprint) =>
        RecordOf(piece) is { } record && record.Fingerprint == fingerprint && record.Outputs.All(IsUnchanged)
            ? record
            : null;

    /// <summary>Records a piece whose files have been written.</summary>
    public void Finish(string piece, RunRecord record, IEnumerable<string> outputPaths)
    {
        var outputs = outputPaths.Select(path => new InputFile(Relative(Root, path), Checksum.OfFile(path)));
        using var set = new FileSet();
        AddRecord(set, piece, record with { Outputs = [.. outputs] });
        set.Commit();
    }

    /// <summary>Makes a piece's record the last file of a set.</summary>
    public void AddRecord(FileSet set, string piece, RunRecord record)
    {
        Claim();
        set.Add(
            RecordPath(piece),
            AtomicFile.AsText(writer => writer.WriteLine(JsonSerializer.Serialize(record, Json)))
        );
    }

    /// <summary>Whether a file that a record lists lies in the folder, and is as it was written.</summary>
    public bool IsUnchanged(InputFile? output)
    {
        if (output is null || Path.IsPathRooted(output.Path) || output.Path.Split('/', '\\').Contains(".."))
        {
            return false;
        }

        var path = Path.Combine(Root, output.Path);
        return File.Exists(path) && Checksum.OfFile(path) == output.Sha256;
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
                throw new InputException(new Message("later-release").At(new SourceLine(path)));
            }

            return root.Deserialize<RunRecord>(Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string RecordPath(string piece) => Path.Combine(Root, RecordsFolder, $"{piece}.json");

    private FileStream TakeLock() => FolderLock.Take(Root, LockPath, new Setting("out"), isShared);
}
