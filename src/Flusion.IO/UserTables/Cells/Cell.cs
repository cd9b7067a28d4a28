using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

internal enum CellKind
{
    /// <summary>Empty, or a dash.</summary>
    Blank,

    /// <summary>NA, a spreadsheet's error, or a mark for a value that is withheld.</summary>
    Missing,

    Number,

    /// <summary>A small count that is given as a range, such as &lt;5.</summary>
    SmallCount,

    Text,
}

/// <summary>A cell's text, and the number that it stands for; NaN if none.</summary>
/// <param name="text">Null for a number whose spelling was not kept.</param>
/// <param name="kind">What the text is.</param>
/// <param name="number">The number.</param>
internal readonly partial struct Cell(string? text, CellKind kind, double number = double.NaN)
{
    private static readonly Vocabulary Withheld = new(
        "suppressed masked redacted withheld censored missing unknown unavailable notavailable notreported nodata "
            + "insufficientdata nr nd np nc nn sd ka c s u n x z"
    );

    public string Text => text ?? number.Text();

    public CellKind Kind => kind;

    public double Number => number;

    public bool HasNumber => Kind is CellKind.Number or CellKind.SmallCount;

    public bool IsPercentage => kind == CellKind.Number && text is [.., '%'];

    public bool IsEmpty => Kind is CellKind.Blank or CellKind.Missing;

    public static Cell OfNumber(double number) => new(null, CellKind.Number, number);

    /// <summary>A cell that is not simply a number.</summary>
    public static Cell OfText(string text)
    {
        if (text is "" or "-" or "–" or "—")
        {
            return new Cell(text, CellKind.Blank);
        }

        if (CellText.IsMissing(text) || MissingMark().IsMatch(text) || Withheld.IsExactly(text))
        {
            return new Cell(text, CellKind.Missing);
        }

        if (SmallCount().Match(text) is { Success: true } small)
        {
            // The middle of the range, as a whole number.
            var most = small.Number("limit") - (small.Groups["below"].Success ? 1 : 0);
            return new Cell(text, CellKind.SmallCount, (most + 1) / 2);
        }

        return Footnoted().Match(text) is { Success: true } footnoted
            ? new Cell(text, CellKind.Number, footnoted.Number("count"))
            : new Cell(text, CellKind.Text);
    }

    [GeneratedRegex(@"^([*.:?…†‡_-]+|: [a-z]{1,3}|#[A-Z/0]+[!?]|#NV)$")]
    private static partial Regex MissingMark();

    [GeneratedRegex(
        @"^((<=|≤)\s*(?<limit>[0-9]{1,2})"
            + @"|(?<below><|less than|fewer than)\s*(?<limit>[0-9]{1,2})|1\s?(-|–|to)\s?(?<limit>[2-9]))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex SmallCount();

    /// <summary>The bare letters are Eurostat's flags, such as p for provisional; k and m would be multiples.</summary>
    [GeneratedRegex(
        @"^(?<count>[0-9]{1,9})(\s?([*†‡]+|\([a-z]\)|\[[a-z]\])|\s[bepru]{1,3})$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Footnoted();
}
