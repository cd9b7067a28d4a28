using System.Security.Cryptography;
using Flusion.IO.Output;

namespace Flusion.App.Saved;

/// <summary>
/// The saved tables, each in a folder of its own below <c>tables/</c>. Every change starts from what is on disk and
/// holds a lock, so that neither two tabs nor two apps undo each other's changes.
/// </summary>
internal sealed class TableStore
{
    private const int IdLength = 10;
    private const string DeletedPrefix = ".deleted-";

    // A change holds the lock while it copies at most one upload.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(20);

    private readonly Lock gate = new();
    private readonly string root;

    /// <summary>Makes the folder if need be, and clears away what a killed app left in it.</summary>
    public TableStore(string home)
    {
        Home = Path.GetFullPath(home);
        root = Path.Combine(Home, "tables");
        CreatePrivately();
        Locked(() =>
        {
            Array.ForEach(Directory.GetDirectories(root, $"{DeletedPrefix}*"), folder =>
                Directory.Delete(folder, true)
            );
            AtomicFile.RemoveDrafts(root);
            return root;
        });
    }

    public string Home { get; }

    /// <summary>The tables in order of name, and the fault of each that cannot be opened.</summary>
    public (List<SavedTable> Tables, List<Message> Faults) List()
    {
        List<SavedTable> tables = [];
        List<Message> faults = [];
        foreach (var folder in Directory.GetDirectories(root))
        {
            try
            {
                if (Find(Path.GetFileName(folder)) is { } table)
                {
                    tables.Add(table);
                }
            }
            catch (InputException fault)
            {
                faults.Add(fault.Content);
            }
        }

        return ([.. tables.OrderBy(table => table.Name, StringComparer.OrdinalIgnoreCase)], faults);
    }

    /// <summary>Null if there is no such table.</summary>
    public SavedTable? Find(string id)
    {
        if (id.Length != IdLength || !id.All(char.IsAsciiHexDigitLower))
        {
            return null;
        }

        lock (gate)
        {
            return TableRecord.Read(Path.Combine(root, id));
        }
    }

    /// <summary>A new table, named after the first of its files.</summary>
    public SavedTable Create(IReadOnlyList<Upload> uploads, string? name = null) =>
        Locked(() =>
        {
            var taken = List().Tables.Select(table => table.Name);
            var empty = new SavedTable
            {
                Format = SavedTable.CurrentFormat,
                Name = ShownName.Unique(name ?? ShownName.Stem(uploads[0].Name), "", taken),
                Folder = Path.Combine(root, RandomNumberGenerator.GetHexString(IdLength, lowercase: true)),
            };
            return ChangeExports(empty, uploads, removed: null);
        });

    /// <summary>The table that already has all of these files, or else a new one.</summary>
    public SavedTable FindOrCreate(IReadOnlyList<Upload> uploads, string? name = null) =>
        List().Tables.Find(table => uploads.All(upload => table.Exports.Any(upload.IsSameAs))) ?? Create(uploads, name);

    /// <summary>Adds files, and removes the export that is stored under the given name, if any.</summary>
    public SavedTable ChangeExports(string id, IReadOnlyList<Upload> added, string? removedFile = null) =>
        Locked(() =>
        {
            var table = Require(id);
            return ChangeExports(table, added, table.Exports.FirstOrDefault(export => export.File == removedFile));
        });

    /// <param name="id">The table.</param>
    /// <param name="change">Gives the new record from the present one.</param>
    /// <param name="files">Files that are to be replaced together with the record.</param>
    public SavedTable Update(string id, Func<SavedTable, SavedTable> change, FileSet? files = null) =>
        Locked(() =>
        {
            using var set = files ?? new FileSet();
            var table = change(Require(id));
            TableRecord.Add(set, table);
            set.Commit();
            return table;
        });

    /// <summary>The folder is first renamed, so that a kill never leaves half a table.</summary>
    public void Delete(string id) =>
        Locked(() =>
        {
            var doomed = Path.Combine(root, DeletedPrefix + id);
            Directory.Move(Require(id).Folder, doomed);
            Directory.Delete(doomed, recursive: true);
            return doomed;
        });

    private static SavedTable ChangeExports(SavedTable table, IReadOnlyList<Upload> uploads, SavedExport? removed)
    {
        var exports = table.Exports.Where(export => export != removed).ToList();
        var added = new List<(SavedExport Export, Upload Upload)>();
        foreach (var upload in uploads.Where(upload => !exports.Exists(upload.IsSameAs)))
        {
            var taken = table.Exports.Concat(exports).Select(export => export.File).ToHashSet();
            var file = Enumerable.Range(taken.Count + 1, taken.Count + 1).Select(upload.FileName).Except(taken).First();
            var stem = ShownName.Stem(upload.Name);
            var name = ShownName.Unique(stem, upload.Name[stem.Length..], exports.Select(export => export.Name));
            exports.Add(new SavedExport(file, name, upload.Sha256));
            added.Add((exports[^1], upload));
        }

        using var files = new FileSet();
        var changed = table with { Exports = exports };
        TableRecord.Add(files, changed);
        added.ForEach(each => files.Add(table.PathOf(each.Export), each.Upload.CopyTo));
        if (removed is not null)
        {
            files.Remove(table.PathOf(removed));
        }

        files.Commit();
        return changed;
    }

    private SavedTable Require(string id) => Find(id) ?? throw new InputException(new Message("app-not-found"));

    /// <summary>Health data are nobody else's business, on a shared machine too.</summary>
    private void CreatePrivately()
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(root);
            }
            else
            {
                Directory.CreateDirectory(
                    root,
                    UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                );
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var refused = new Message(
                "folder-unwritable",
                ("cause", failure.Message.TrimEnd('.')),
                ("setting", new Setting("home"))
            );
            throw new InputException(refused.At(new SourceLine(Home)), failure);
        }
    }

    private T Locked<T>(Func<T> change)
    {
        lock (gate)
        {
            using var held = TakeFolder();
            return change();
        }
    }

    private FileStream TakeFolder()
    {
        var path = Path.Combine(root, ".lock");
        for (var waited = TimeSpan.Zero; ; waited += RetryInterval)
        {
            try
            {
                return FolderLock.Take(Home, path, new Setting("home"));
            }
            catch (InputException fault) when (fault.Content.Code == "folder-in-use" && waited < LongestWait)
            {
                Thread.Sleep(RetryInterval);
            }
        }
    }
}
