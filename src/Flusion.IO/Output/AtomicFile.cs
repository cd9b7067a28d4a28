using System.Text;

namespace Flusion.IO.Output;

/// <summary>Writes a file so that it appears whole or not at all, and never harms an earlier version.</summary>
internal static class AtomicFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes UTF-8 with LF line ends.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, Utf8, 1 << 16, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });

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
        var fullPath = Path.GetFullPath(path);
        var folder = Path.GetDirectoryName(fullPath) ?? fullPath;

        // Hidden and without the real extension, so that no reader takes what a kill leaves behind for a result.
        var draft = Path.Combine(folder, $".{Path.GetRandomFileName()}.partial");
        try
        {
            Directory.CreateDirectory(folder);
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, fullPath, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new SourceLine(path),
                $"the file cannot be written ({failure.Message.TrimEnd('.')}).",
                "Choose a folder that you may write to and that has space. Any earlier version is unchanged.",
                failure
            );
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
