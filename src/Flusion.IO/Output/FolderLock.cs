namespace Flusion.IO.Output;

/// <summary>Lets one process at a time write to a folder. The system frees the lock if the process is killed.</summary>
internal static class FolderLock
{
    /// <param name="folder">The folder, for messages.</param>
    /// <param name="lockPath">A file in it to hold open.</param>
    /// <param name="option">The option that names the folder.</param>
    /// <param name="isShared">Whether the jobs of one run hold the lock together.</param>
    public static FileStream Take(string folder, string lockPath, string option, bool isShared = false)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(lockPath) ?? folder);
            return isShared
                ? new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read)
                : new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException failure) when (File.Exists(lockPath))
        {
            throw new InputException(
                new SourceLine(folder),
                "another run is writing to this folder.",
                $"Wait for it to end, or give another {option}.",
                failure
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new SourceLine(folder),
                $"the folder cannot be written to ({failure.Message.TrimEnd('.')}).",
                $"Give {option} a folder that you may write to.",
                failure
            );
        }
    }
}
