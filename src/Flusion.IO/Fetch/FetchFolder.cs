using System.Collections.Concurrent;
using Flusion.IO.Output;
using Flusion.IO.Runs;

namespace Flusion.IO.Fetch;

/// <summary>
/// Brings files into a data folder. Each is downloaded to a hidden draft, checked, and only then moved into place.
/// </summary>
internal sealed class FetchFolder : IDisposable
{
    private const int MostFailures = 5;
    private const int Connections = 4;

    private readonly ConcurrentQueue<string> failures = [];
    private readonly string root;
    private readonly IRunLog log;
    private readonly Workers workers;
    private readonly IDisposable claim;
    private readonly Downloader downloader;
    private readonly FetchLedger ledger;
    private readonly Lock placing = new();
    private int downloaded;
    private int kept;

    public FetchFolder(string root, FetchOptions options, IRunLog log, CancellationToken cancellation)
    {
        this.root = root;
        this.log = log;
        claim = FolderLock.Take(root, Path.Combine(Hidden, ".lock"), "--data");
        workers = new Workers(Connections, cancellation);
        downloader = new Downloader(options, cancellation);
        ledger = new FetchLedger(Path.Combine(Hidden, "ledger.json"));
    }

    public int Downloaded => downloaded;

    /// <summary>Files that were here already.</summary>
    public int Kept => kept;

    private string Hidden => Path.Combine(root, ".fetch");

    public string PathTo(string relativePath) => Path.Combine(root, relativePath);

    public void Get(string title, IReadOnlyList<PinnedFile> files) => Each(title, files, file =>
        {
            if (Holds(file.Path, file.Sha256))
            {
                Interlocked.Increment(ref kept);
                return file.Path;
            }

            var download = new Download(file.Address, DraftOf(file.Address), draft =>
                RequireChecksum(draft, file.Sha256)
            )
            {
                Resumes = true,
            };
            return downloader.Get(download).Result == DownloadResult.Downloaded
                ? Place(download.Draft, file.Path, isRelease: false)
                : throw Missing(file.Address);
        });

    /// <summary>The path of each file below the data folder; null for one that is missing or failed.</summary>
    public string?[] Get(string title, IReadOnlyList<HubFile> files) => Each(title, files, Refresh);

    /// <exception cref="UnavailableException">A file could not be had.</exception>
    public void RequireComplete()
    {
        if (!failures.IsEmpty)
        {
            throw new UnavailableException(
                "The download is "
                    + $"incomplete:\n{string.Join('\n', failures.Order(StringComparer.Ordinal).Take(MostFailures))}",
                "No good file was replaced. Check the network and run \"flusion fetch\" again, "
                    + "which goes on from here; --base-url names a mirror."
            );
        }
    }

    public void Dispose()
    {
        downloader.Dispose();
        claim.Dispose();
    }

    private static DownloadException Missing(string address) =>
        new($"{address}: the server has no such file (status 404).", isUnreachable: false);

    private static void RequireChecksum(string draft, string expected)
    {
        if (Checksum.OfFile(draft) != expected)
        {
            throw new InvalidDataException("its SHA-256 checksum is not the pinned one");
        }
    }

    private string?[] Each<T>(string title, IReadOnlyList<T> files, Func<T, string?> get)
    {
        if (files.Count == 0)
        {
            return [];
        }

        using var progress = log.Start(title, files.Count);
        try
        {
            return workers.Map(files, file =>
            {
                try
                {
                    return get(file);
                }
                catch (DownloadException failure)
                {
                    // One bad file need not keep the others back; a dead server or many failures end the run.
                    failures.Enqueue(failure.Message);
                    if (failure.IsUnreachable || failures.Count >= MostFailures)
                    {
                        RequireComplete();
                    }

                    return null;
                }
                finally
                {
                    progress.Advance();
                }
            });
        }
        finally
        {
            ledger.Save();
        }
    }

    private string? Refresh(HubFile file)
    {
        var known = ledger[file.Address];
        if (known is { Path: null } && file.IsOverdue)
        {
            return null;
        }

        known = known is { Path: { } earlier } && Holds(earlier, known.Sha256) ? known : null;
        var path = "";
        var download = new Download(file.Address, DraftOf(file.Address), draft => path = file.PathOf(draft))
        {
            ETag = known?.ETag,
        };
        var (result, tag) =
            known is not null && file.IsArchived ? (DownloadResult.Unchanged, null) : downloader.Get(download);
        switch (result)
        {
            case DownloadResult.Unchanged:
                Interlocked.Increment(ref kept);
                return known?.Path;
            case DownloadResult.Downloaded:
                path = Place(download.Draft, path, file.IsRelease);
                ledger[file.Address] = new LedgerEntry(path, Checksum.OfFile(PathTo(path)), tag);
                return path;
            default:
                ledger[file.Address] = file.IsOverdue ? new LedgerEntry(null) : known;
                return file.IsOptional ? null : throw Missing(file.Address);
        }
    }

    private string Place(string draft, string path, bool isRelease)
    {
        var checksum = Checksum.OfFile(draft);
        lock (placing)
        {
            // The suffix sorts after the plain name, and so counts as the newer release of its week.
            var (stem, extension) = (Path.ChangeExtension(path, null), Path.GetExtension(path));
            for (var version = 2; isRelease && File.Exists(PathTo(path)) && !Holds(path, checksum); version++)
            {
                path = $"{stem}_v{version.Text().PadLeft(2, '0')}{extension}";
            }

            if (Holds(path, checksum))
            {
                File.Delete(draft);
                Interlocked.Increment(ref kept);
                return path;
            }

            Directory.CreateDirectory(Path.GetDirectoryName(PathTo(path)) ?? root);
            File.Move(draft, PathTo(path), overwrite: true);
            downloaded++;
            return path;
        }
    }

    private bool Holds(string path, string? checksum) =>
        File.Exists(PathTo(path)) && Checksum.OfFile(PathTo(path)) == checksum;

    // The draft keeps the file's own name, from which the readers that check it learn its place and format.
    private string DraftOf(string address) =>
        Path.Combine(
            Hidden,
            "drafts",
            Checksum.OfText(Path.GetDirectoryName(address) ?? "")[..12],
            Path.GetFileName(address)
        );
}
