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
        var isHeaderOnly =
            data.Warnings.Count == 0 && File.ReadLines(draft).First().Count(letter => letter == ',') >= 2;
        return release is not null || isHeaderOnly
            ? release
            : throw new InvalidDataException("it is not a table of surveillance data");
    }

    /// <summary>
    /// A server that gives no length cannot say that it stopped early, but the hub's text files all end with a line
    /// break.
    /// </summary>
    public static void RequireLastLineEnded(string draft)
    {
        using var file = FileBytes.Read(draft);
        if (file.Content.AsSpan() is not [.., (byte)'\n'])
        {
            throw new InvalidDataException("it ends in the middle of a line");
        }
    }
}
