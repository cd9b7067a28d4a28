using System.Text;

namespace Flusion.IO.Output;

/// <summary>Writes a file so that it appears whole or not at all, and never harms an earlier version.</summary>
internal static class AtomicFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Turns a way to write text into one that writes UTF-8 with LF line ends.</summary>
    public static Action<Stream> AsText(Action<TextWriter> write) =>
        stream =>
        {
            using var writer = new StreamWriter(stream, Utf8, 1 << 16, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        };

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, AsText(write));

    public static void WriteText(string path, string text) => WriteText(path, writer => writer.Write(text));

    /// <summary>Deletes what killed runs left in a folder of results, to which nothing else may be writing.</summary>
    public static void RemoveDrafts(string folder)
    {
        var below = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 3,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var draft in Directory.GetFiles(folder, ".????????.???.partial", below))
        {
            try
            {
                // A draft that is still being written, by a run in a folder further down, is held open and refuses
                // this.
                using var unused = new FileStream(
                    draft,
                    FileMode.Open,
                    FileAccess.Read,
                    FileShare.None,
                    1,
                    FileOptions.DeleteOnClose
                );
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // It is hidden and harms nothing.
            }
        }
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var set = new FileSet();
        set.Add(path, write);
        set.Commit();
    }
}
