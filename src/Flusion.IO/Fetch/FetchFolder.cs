using Flusion.IO.Output;
using Flusion.IO.Runs;

namespace Flusion.IO.Fetch;

/// <summary>
/// Brings files into a data folder. Each is downloaded to a hidden draft, checked, and only then moved into place.
/// </summary>
internal sealed class FetchFolder : IDisposable
{
    private const int Connections = 4;

    private readonly FetchOptions options;
    private readonly IRunLog log;
    private readonly Workers workers;
    private readonly IDisposable folderLock;
    private readonly RepositoryClient client;
    private readonly Downloader downloader;
    private readonly FetchFaults faults;

    public FetchFolder(string root, FetchOptions options, IRunLog log, CancellationToken cancellation)
    {
        this.options = options;
        this.log = log;
        Root = root;
        folderLock = FolderLock.Take(root, Path.Combine(Hidden, ".lock"), new Setting("data"));
        try
        {
            Files = new FetchedFiles(root, Today);
            Ledger = new FetchLedger(Path.Combine(Hidden, "ledger.json"));
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }

        workers = new Workers(Connections, cancellation);
        client = new RepositoryClient(options, log);
        downloader = new Downloader(client, options, cancellation);
        faults = new FetchFaults(client, options, log);
    }

    public string Root { get; }

    public FetchedFiles Files { get; }

    public FetchLedger Ledger { get; }

    /// <summary>In UTC.</summary>
    public DateOnly Today => DateOnly.FromDateTime(options.Clock.GetUtcNow().UtcDateTime);

    private string Hidden => Path.Combine(Root, ".fetch");

    /// <summary>Pinned files are history: a forecast can do without each of them.</summary>
    public void Get(string title, IReadOnlyList<PinnedFile> files) =>
        Each(title, files, GetPinned, needOf: _ => FileNeed.History);

    /// <summary>The path of each file below the data folder; null for one that is missing or failed.</summary>
    public string?[] Get(string title, IReadOnlyList<HubFile> files) => Each(title, files, Refresh, file => file.Need);

    /// <summary>Called before history is fetched, which is of no use without this week's files.</summary>
    /// <exception cref="UnavailableException">One of this week's files could not be had.</exception>
    public void RequireThisWeek() => faults.RequireThisWeek();

    /// <summary>Fails for a fault in this week's files, and warns of history that is missing.</summary>
    public void Finish()
    {
        faults.RequireThisWeek();
        faults.WarnOfHistory();
    }

    /// <summary>The error for a hub that has none of the files that could hold its data.</summary>
    public UnavailableException NoData(string address) =>
        new(
            $"{options.BaseAddress}{address}: the server has no such file (status 404), nor any other with the data.",
            "If the files have moved, update Flusion, or name a mirror that has them with --base-url."
        );

    public void Dispose()
    {
        client.Dispose();
        folderLock.Dispose();
    }

    private static void RequireChecksum(string draft, string expected)
    {
        if (Checksum.OfFile(draft) != expected)
        {
            throw new InvalidDataException("its SHA-256 checksum is not the pinned one");
        }
    }

    private string?[] Each<T>(string title, IReadOnlyList<T> files, Func<T, string?> get, Func<T, FileNeed> needOf)
    {
        using var progress = (files.Count > 1 ? log : SilentLog.Instance).Start(title, files.Count);

        string? GetOrReport(T file)
        {
            try
            {
                return get(file);
            }
            catch (DownloadException failure)
            {
                faults.Add(failure, needOf(file));
                return null;
            }
            finally
            {
                progress.Advance();
            }
        }

        try
        {
            return workers.Map(files, GetOrReport);
        }
        finally
        {
            Ledger.Save();
            Files.Days.Save();
        }
    }

    private string? GetPinned(PinnedFile file)
    {
        var checksum = Files.ChecksumOf(file.Path);
        if (checksum == file.Sha256)
        {
            RecordDay(file);
            return Files.Keep(file.Path);
        }

        if (checksum is not null && IsAnotherVersion(file, checksum))
        {
            return Files.Keep(file.Path);
        }

        if (faults.Postpones())
        {
            return null;
        }

        var download = new Download(file.Address, DraftOf(file.Address), draft => RequireChecksum(draft, file.Sha256))
        {
            HasChecksum = true,
            IsHistory = true,
        };
        if (downloader.Get(download).Result != DownloadResult.Downloaded)
        {
            throw Missing(file.Address);
        }

        RecordDay(file);
        return Files.Replace(download.Draft, file.Path);
    }

    /// <summary>
    /// Tells a release that was fetched before its week was pinned, which is kept, from a damaged copy of the pinned
    /// file.
    /// </summary>
    private bool IsAnotherVersion(PinnedFile file, string checksum) =>
        Ledger.Lists(file.Path, checksum) || (file.Published is not null && !Files.Days.Lists(file.Path));

    private void RecordDay(PinnedFile file)
    {
        if (file.Published is { } day)
        {
            Files.Days.Record(file.Path, file.Sha256, day);
        }
    }

    private string? Refresh(HubFile file)
    {
        var entry = Ledger[file.Address];
        if (entry is { Path: null } && file.IsOverdue)
        {
            return null;
        }

        var held = entry is { Path: { } earlier, Sha256: { } sum } && Files.ChecksumOf(earlier) == sum ? earlier : null;
        if (held is not null && file.IsArchived)
        {
            return Files.Keep(held);
        }

        if (file.Need == FileNeed.History && faults.Postpones())
        {
            return null;
        }

        var path = "";
        var download = new Download(file.Address, DraftOf(file.Address), draft => path = file.PathOf(draft))
        {
            ETag = held is null ? null : entry?.ETag,
            IsHistory = file.Need == FileNeed.History,
        };
        var (result, tag) = downloader.Get(download);
        if (result == DownloadResult.Downloaded)
        {
            path = Place(download.Draft, path, file);
            Ledger[file.Address] = new LedgerEntry(path, Files.ChecksumOf(path), tag);
            return path;
        }

        if (result == DownloadResult.Unchanged && held is not null)
        {
            return Files.Keep(held);
        }

        if (!file.MayBeAbsent)
        {
            throw Missing(file.Address);
        }

        if (file.IsOverdue)
        {
            Ledger[file.Address] = new LedgerEntry(null);
        }

        return null;
    }

    private string Place(string draft, string path, HubFile file) =>
        file switch
        {
            { IsRelease: false } => Files.Replace(draft, path),
            { IsArchived: true } => Files.AddIfAbsent(draft, path),
            _ => Files.AddVersion(draft, path),
        };

    private DownloadException Missing(string address) =>
        new($"{options.BaseAddress}{address}: the server has no such file (status 404).", DownloadFault.Missing);

    // The draft keeps the file's own name, from which the readers that check it learn its place and format.
    private string DraftOf(string address) =>
        Path.Combine(
            Hidden,
            "drafts",
            Checksum.OfText(Path.GetDirectoryName(address) ?? "")[..12],
            Path.GetFileName(address)
        );
}
