using System.Text.RegularExpressions;
using Flusion.IO.Runs;

namespace Flusion.IO.Fetch;

/// <summary>
/// Moves checked drafts into a data folder, keeps further versions of a release beside the first, and records when they
/// were published. Any thread may call it.
/// </summary>
internal sealed partial class FetchedFiles(string root, DateOnly today)
{
    private readonly Lock placing = new();
    private int downloaded;
    private int kept;

    public PublicationDays Days { get; } = PublicationDays.In(root);

    public int Downloaded => downloaded;

    /// <summary>Files that were here already.</summary>
    public int Kept => kept;

    public string PathTo(string file) => Path.Combine(root, file);

    /// <summary>Null if there is no such file.</summary>
    public string? ChecksumOf(string file) => File.Exists(PathTo(file)) ? Checksum.OfFile(PathTo(file)) : null;

    /// <summary>Counts a file as up to date, and returns it.</summary>
    public string Keep(string file)
    {
        Interlocked.Increment(ref kept);
        return file;
    }

    /// <summary>Puts a draft in the place of the file that is there, if any.</summary>
    public string Replace(string draft, string file)
    {
        if (ChecksumOf(file) == Checksum.OfFile(draft))
        {
            File.Delete(draft);
            return Keep(file);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(PathTo(file)) ?? root);
        File.Move(draft, PathTo(file), overwrite: true);
        Interlocked.Increment(ref downloaded);
        return file;
    }

    /// <summary>Adds a release under its own name or, if another version has that, as _v02, _v03 and so on.</summary>
    public string AddVersion(string draft, string file)
    {
        var checksum = Checksum.OfFile(draft);
        lock (placing)
        {
            var path = file;
            for (var version = 2; ChecksumOf(path) is { } other && other != checksum; version++)
            {
                path = $"{Path.ChangeExtension(file, null)}_v{version.Text().PadLeft(2, '0')}{Path.GetExtension(file)}";
            }

            // A week's first version may have been published long before it is seen here, so it gets no day.
            if (path != file && !File.Exists(PathTo(path)))
            {
                Days.Record(path, checksum, today);
            }

            return Replace(draft, path);
        }
    }

    /// <summary>Adds a release from an archive, unless its week has one already.</summary>
    public string AddIfAbsent(string draft, string file)
    {
        lock (placing)
        {
            if (!File.Exists(PathTo(file)))
            {
                return Replace(draft, file);
            }

            File.Delete(draft);
            return Keep(file);
        }
    }

    /// <summary>
    /// Gives a day to each further version in a folder that has none, as Flusion 0.1 left them. Such a file was written
    /// when it was first seen.
    /// </summary>
    public void DateVersionsIn(string folder)
    {
        var paths = Directory.Exists(PathTo(folder)) ? Directory.GetFiles(PathTo(folder)) : [];
        foreach (var path in paths.Where(path => FurtherVersion().IsMatch(path)))
        {
            var file = $"{folder}/{Path.GetFileName(path)}";
            if (!Days.Lists(file))
            {
                Days.Record(file, Checksum.OfFile(path), DateOnly.FromDateTime(File.GetLastWriteTimeUtc(path)));
            }
        }
    }

    [GeneratedRegex(@"_v[0-9]{2,}\.csv\z")]
    private static partial Regex FurtherVersion();
}
