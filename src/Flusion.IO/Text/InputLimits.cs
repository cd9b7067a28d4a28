using System.Globalization;

namespace Flusion.IO.Text;

/// <summary>What a limit on a user's table measures.</summary>
internal enum Limited
{
    File,
    Unpacked,
    Text,
    Entries,
    Line,
    Rows,
    Columns,
    Cells,
    WorkbookCells,
    StackedCells,
}

/// <summary>
/// How large an input may be. Each limit is far above real use, and is checked before the memory is spent.
/// </summary>
internal static class InputLimits
{
    public const int FileBytes = 500_000_000;

    /// <summary>For all entries of an archive together, and for text after its conversion to UTF-8.</summary>
    public const int UnpackedBytes = 500_000_000;

    public const int ArchiveEntries = 10_000;
    public const int LineBytes = 1_000_000;
    public const int Rows = 10_000_000;
    public const int Columns = 2_000;

    /// <summary>A user's own table may have a column for each place or day, up to the width of a sheet.</summary>
    public const int UserTableColumns = 16_384;

    public const int SheetCells = 20_000_000;
    public const int JsonDepth = 64;

    /// <summary>The refusal of a table that is past a limit.</summary>
    public static InputException Exceeded(SourceLine where, Limited what, long limit) =>
        new(new Message("past-limit", ("what", what), ("limit", limit)).At(where));

    /// <summary>The same for the other files of a hub or a configuration.</summary>
    /// <param name="where">The input.</param>
    /// <param name="subject">What is too large, as in "the file has".</param>
    /// <param name="limit">The most that is allowed.</param>
    /// <param name="unit">What is counted, in the plural.</param>
    public static InputException Exceeded(SourceLine where, string subject, long limit, string unit) =>
        new(
            where,
            string.Create(CultureInfo.InvariantCulture, $"{subject} more than the limit of {limit:N0} {unit}."),
            "Check that this is the file you meant. If it is, split it or leave out what is not needed."
        );
}
