namespace Flusion.IO.Output;

/// <summary>Lets one process at a time write to a folder. The system frees the lock if the process is killed.</summary>
internal static class FolderLock
{
    /// <param name="folder">The folder, for messages.</param>
    /// <param name="lockPath">A file in it to hold open.</param>
    /// <param name="setting">The setting that names the folder.</param>
    /// <param name="isShared">Whether the jobs of one run hold the lock together.</param>
    public static FileStream Take(string folder, string lockPath, Setting setting, bool isShared = false)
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
            var inUse = new Message("folder-in-use", ("setting", setting));
            throw new InputException(inUse.At(new SourceLine(folder)), failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var refused = new Message(
                "folder-unwritable",
                ("cause", failure.Message.TrimEnd('.')),
                ("setting", setting)
            );
            throw new InputException(refused.At(new SourceLine(folder)), failure);
        }
    }
}
