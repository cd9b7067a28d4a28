namespace Flusion.IO.Output;

/// <summary>
/// Files that replace their earlier versions together or not at all. Each is written in full under a hidden name, and
/// only <see cref="Commit"/> touches the earlier ones.
/// </summary>
internal sealed class FileSet : IDisposable
{
    // Windows refuses to replace a file that another program has open or locked, with one of these codes.
    private static readonly int[] InUse = [unchecked((int)0x80070020), unchecked((int)0x80070021)];

    private readonly List<Change> changes = [];

    /// <summary>Writes a file's new version, and returns the hidden file that holds it until the commit.</summary>
    public string Add(string path, Action<Stream> write)
    {
        var change = new Change(path, Draft: HiddenBeside(path), Backup: HiddenBeside(path));
        changes.Add(change);
        Attempt(path, () =>
        {
            Directory.CreateDirectory(FolderOf(path));
            using var stream = new FileStream(change.Draft!, FileMode.CreateNew, FileAccess.ReadWrite);
            write(stream);
            stream.Flush(flushToDisk: true);
        });
        return change.Draft!;
    }

    /// <summary>Makes the removal of a file a part of the set.</summary>
    public void Remove(string path) => changes.Add(new Change(path, Draft: null, Backup: HiddenBeside(path)));

    /// <summary>Makes the changes in the order given. If one fails, those before it are undone.</summary>
    public void Commit()
    {
        var done = new Stack<Change>();
        try
        {
            foreach (var change in changes)
            {
                Attempt(change.Path, () => change.Apply(isLast: change == changes[^1]));
                done.Push(change);
            }
        }
        catch (InputException)
        {
            while (done.TryPop(out var change))
            {
                change.Undo();
            }

            throw;
        }
    }

    public void Dispose()
    {
        foreach (var hidden in changes.SelectMany(change => new[] { change.Draft, change.Backup }).Where(File.Exists))
        {
            File.Delete(hidden!);
        }
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;

    // Without the real extension, so that no reader takes what a kill leaves behind for a result.
    private static string HiddenBeside(string path) =>
        Path.Combine(FolderOf(path), $".{Path.GetRandomFileName()}.partial");

    private static void Attempt(string path, Action work)
    {
        try
        {
            work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var isRefused = OperatingSystem.IsWindows() && failure is UnauthorizedAccessException && File.Exists(path);
            var message =
                isRefused || InUse.Contains(failure.HResult)
                    ? new Message("file-in-use")
                    : new Message("file-unwritable", ("cause", failure.Message.TrimEnd('.')));
            throw new InputException(message.At(new SourceLine(path)), failure);
        }
    }

    /// <param name="Path">The file.</param>
    /// <param name="Draft">Its new version; null if it is to be removed.</param>
    /// <param name="Backup">Where its earlier version waits until all changes are made.</param>
    private sealed record Change(string Path, string? Draft, string Backup)
    {
        public void Apply(bool isLast)
        {
            if (Draft is null)
            {
                File.Move(Path, Backup);
            }
            else if (File.Exists(Path) && !isLast)
            {
                File.Replace(Draft, Path, Backup);
            }
            else
            {
                File.Move(Draft, Path, overwrite: true);
            }
        }

        public void Undo()
        {
            if (File.Exists(Backup))
            {
                File.Move(Backup, Path, overwrite: true);
            }
            else
            {
                File.Delete(Path);
            }
        }
    }
}
