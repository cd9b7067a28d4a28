using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>Without a checksum, a download is taken for whole if the reader that will use it accepts it.</summary>
internal static class DraftChecks
{
    /// <summary>The draft's rows as one release; null for a header without rows.</summary>
    public static Release? ReleaseIn(string draft, BuiltInGeography geography, SignalUnit unit, EpiCalendar calendar)
    {
        var signals = new Dictionary<string, SourceOptions> { ["download"] = new() { Unit = unit } };
        var data = DataFolder.Read(draft, new DataOptions { Geography = geography }, signals, calendar, new Workers(1));
        var release = data.Signals[0].Releases is [.., var newest] ? newest : null;
        var isHeaderOnly = data.Warnings.Count == 0 && File.ReadLines(draft).FirstOrDefault()?.Split(',').Length > 2;
        if (release is null && !isHeaderOnly)
        {
            throw new InvalidDataException("it is not a table of surveillance data");
        }

        return release;
    }

    /// <summary>
    /// A server that gives no length cannot say that it stopped early, but a CSV file ends with a line break.
    /// </summary>
    public static void RequireLastLineEnded(string draft)
    {
        using var file = FileBytes.Read(draft);
        if (IsCsv(draft) && file.Content.AsSpan() is not [.., (byte)'\n'])
        {
            throw new InvalidDataException("it ends in the middle of a line");
        }
    }

    /// <summary>A table that replaces a good one must have more than a header.</summary>
    public static void RequireRows(string draft)
    {
        var hasRows = IsCsv(draft)
            ? File.ReadLines(draft).Skip(1).Any(line => line.Length > 0)
            : new FileInfo(draft).Length > 0;
        if (!hasRows)
        {
            throw new InvalidDataException("it has no rows");
        }
    }

    /// <summary>A proxy or a hotel's network may answer every request with its own page.</summary>
    public static bool IsWebPage(string draft)
    {
        using var reader = new StreamReader(draft);
        var start = new char[256];
        var text = start.AsSpan(0, reader.ReadBlock(start)).TrimStart();
        return text.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("<html", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>What is wrong with a draft, without its path, which means nothing to the user.</summary>
    public static string Describe(Exception fault, string draft)
    {
        var problem = fault is InputException input ? input.Problem : fault.Message;
        return problem
            .Replace($"{draft}: ", "", StringComparison.Ordinal)
            .Replace($"{draft}, ", "", StringComparison.Ordinal)
            .Replace(draft, "the file", StringComparison.Ordinal);
    }

    private static bool IsCsv(string draft) => Path.GetExtension(draft) == ".csv";
}
