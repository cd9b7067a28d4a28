using System.Globalization;
using System.Text.RegularExpressions;

namespace Flusion.IO.Text;

/// <summary>
/// Numbers with either decimal mark, and with thousands grouped by the other mark, a space or an apostrophe.
/// </summary>
internal static partial class NumberSpelling
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Reads a finite number as programs write it.</summary>
    public static bool TryParsePlain(ReadOnlySpan<byte> utf8, out double value)
    {
        // Up to 15 digits and a power of ten are both exact, so their quotient is correctly rounded (Clinger 1990).
        var digits = 0L;
        var point = -1;
        var length = 0;
        for (; length < Math.Min(utf8.Length, 15); length++)
        {
            var digit = utf8[length] - '0';
            if ((uint)digit <= 9)
            {
                digits = (digits * 10) + digit;
            }
            else if (utf8[length] == '.' && point < 0 && length > 0)
            {
                point = length;
            }
            else
            {
                break;
            }
        }

        if (length == utf8.Length)
        {
            value = point < 0 ? digits : digits / PowersOfTen[length - point - 1];
            return length > 0;
        }

        return double.TryParse(utf8, Plain, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    /// <summary>Whether a plain number such as 1.234 could also be a whole one whose thousands are grouped.</summary>
    public static bool CouldBeGrouped(ReadOnlySpan<byte> utf8) =>
        utf8.Length is >= 5 and <= 8
        && utf8[^4] == '.'
        && utf8.TrimStart("+-"u8) is [not ((byte)'0' or (byte)'.'), ..] and { Length: <= 7 };

    /// <summary>
    /// A plain number as no reader can mistake it: a fourth decimal shows that the point of 1.234 does not group
    /// thousands.
    /// </summary>
    public static string Unmistakable(string number) =>
        number is [.., '.', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9'] ? number + "0" : number;

    /// <summary>The number that the text is with this decimal mark, or null.</summary>
    public static double? Parse(string text, DecimalMark mark)
    {
        if (mark == DecimalMark.Comma)
        {
            text = string.Concat(
                text.Select(letter =>
                    letter switch
                    {
                        ',' => '.',
                        '.' => ',',
                        _ => letter,
                    }
                )
            );
        }

        if (Grouped().Match(text) is { Success: true } grouped)
        {
            text = text.Replace(grouped.Groups["mark"].Value, "", StringComparison.Ordinal);
        }

        return double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;
    }

    /// <summary>The decimal mark, if the text is a number with only one of the two.</summary>
    public static DecimalMark? MarkShownBy(string text) =>
        (Parse(text, DecimalMark.Point), Parse(text, DecimalMark.Comma)) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => null,
        };

    // Groups of two before the last group are the Indian way.
    [GeneratedRegex(
        @"^[+-]?[1-9][0-9]{0,2}(?<mark>[, '_])(([0-9]{3}\k<mark>)*|([0-9]{2}\k<mark>)*)[0-9]{3}(\.[0-9]*)?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Grouped();
}
