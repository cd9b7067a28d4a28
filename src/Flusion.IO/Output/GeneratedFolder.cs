namespace Flusion.IO.Output;

/// <summary>
/// A folder that the program fills anew each time, marked by a README so that it is never mistaken for the user's own.
/// </summary>
internal static class GeneratedFolder
{
    /// <summary>
    /// Marks a new or empty folder. From one that has the mark already, removes the files that match
    /// <paramref name="pattern"/>.
    /// </summary>
    public static void Reset(string folder, string notice, string pattern)
    {
        var mark = Path.Combine(folder, "README.md");
        if (File.Exists(mark) && File.ReadAllText(mark) == notice)
        {
            Array.ForEach(Directory.GetFiles(folder, pattern, SearchOption.AllDirectories), File.Delete);
        }
        else if (
            Directory.Exists(folder)
            && Directory.EnumerateFileSystemEntries(folder).Any(entry => !Path.GetFileName(entry).StartsWith('.'))
        )
        {
            throw new InputException(
                new SourceLine(folder),
                "this folder holds files of your own, which might be overwritten.",
                "Choose a new or empty folder."
            );
        }

        AtomicFile.WriteText(mark, notice);
    }
}
