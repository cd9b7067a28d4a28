using System.Buffers;

namespace Flusion.IO.Text;

/// <summary>
/// The content of a file, within the size limit. The memory is borrowed, since a hub is thousands of large files.
/// </summary>
internal sealed class FileBytes : IDisposable
{
    private const int LargestBorrowed = 1 << 24;

    private byte[]? borrowed;

    private FileBytes(ArraySegment<byte> content, byte[]? borrowed)
    {
        Content = content;
        this.borrowed = borrowed;
    }

    /// <summary>Valid until this is disposed.</summary>
    public ArraySegment<byte> Content { get; }

    public static FileBytes Read(string path, int limit = InputLimits.FileBytes)
    {
        var where = new SourceLine(path);
        if (!File.Exists(path))
        {
            throw new InputException(
                (Directory.Exists(path) ? new Message("is-folder") : new Message("no-such-file")).At(where)
            );
        }

        try
        {
            // A spreadsheet program keeps its file open for writing.
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            var length = stream.CanSeek ? stream.Length : 0;
            if (length > limit)
            {
                throw InputLimits.Exceeded(where, Limited.File, limit);
            }

            if (length == 0)
            {
                return new FileBytes(ReadPipe(stream, limit, where), null);
            }

            var borrowed = length <= LargestBorrowed ? ArrayPool<byte>.Shared.Rent((int)length) : null;
            var buffer = borrowed ?? GC.AllocateUninitializedArray<byte>((int)length);
            stream.ReadExactly(buffer, 0, (int)length);
            return new FileBytes(new ArraySegment<byte>(buffer, 0, (int)length), borrowed);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Message("unreadable-file", ("reason", failure.Message.TrimEnd('.'))).At(where),
                failure
            );
        }
    }

    /// <summary>
    /// Reads a stream of unknown length twice: to measure it, so that one past the limit costs no memory, and to keep
    /// it.
    /// </summary>
    public static byte[] Unpack(Func<Stream> open, SourceLine where)
    {
        var length = 0;
        using (var stream = open())
        {
            var scratch = new byte[1 << 16];
            for (int read; (read = stream.Read(scratch)) > 0; )
            {
                if ((length += read) > InputLimits.UnpackedBytes)
                {
                    throw InputLimits.Exceeded(where, Limited.Unpacked, InputLimits.UnpackedBytes);
                }
            }
        }

        using var again = open();
        var content = GC.AllocateUninitializedArray<byte>(length);
        again.ReadExactly(content);
        return content;
    }

    public static MemoryStream StreamOf(ArraySegment<byte> bytes) =>
        new(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref borrowed, null) is { } buffer)
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    private static ArraySegment<byte> ReadPipe(Stream stream, int limit, SourceLine where)
    {
        using var content = new MemoryStream();
        var scratch = new byte[1 << 16];
        for (int read; (read = stream.Read(scratch)) > 0; )
        {
            if (content.Length + read > limit)
            {
                throw InputLimits.Exceeded(where, Limited.File, limit);
            }

            content.Write(scratch, 0, read);
        }

        return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
    }
}
