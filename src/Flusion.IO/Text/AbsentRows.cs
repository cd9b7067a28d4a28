namespace Flusion.IO.Text;

/// <summary>
/// What an absent row means. Many tables of counts leave out the rows without cases. So where a table has no zeros,
/// a row that is absent among small counts is a zero, and one that is absent among large counts is a gap.
/// </summary>
internal static class AbsentRows
{
    /// <summary>Beside a count up to this, a period without any case is likely.</summary>
    public const int SmallCount = 5;

    private const int NeighboursOnEachSide = 3;

    /// <summary>Whether these are all counts, some as low as 1 or 2, and none of them is zero.</summary>
    /// <param name="listed">Every value that the table lists, of all its series; NaN is passed over.</param>
    public static bool MayBeZeros(IEnumerable<double> listed)
    {
        var least = double.PositiveInfinity;
        foreach (var value in listed)
        {
            if (double.IsNaN(value))
            {
                continue;
            }

            if (value == 0 || !double.IsInteger(value))
            {
                return false;
            }

            least = Math.Min(least, value);
        }

        return least <= 2;
    }

    /// <summary>Sets the absent periods that lie among small counts to zero, and returns their number.</summary>
    /// <param name="values">One series over the whole span of its table, with NaN where it has no value.</param>
    /// <param name="isListed">Whether each period has a row. A row without a value stays a gap.</param>
    public static int FillZeros(Span<double> values, ReadOnlySpan<bool> isListed)
    {
        var filled = 0;
        var start = 0;
        while (start < values.Length)
        {
            var end = start;
            while (end < values.Length && !isListed[end])
            {
                end++;
            }

            if (end > start && (IsSmall(values, isListed, start - 1, -1) || IsSmall(values, isListed, end, 1)))
            {
                values[start..end].Clear();
                filled += end - start;
            }

            start = end + 1;
        }

        return filled;
    }

    /// <summary>Whether one of the nearest listed values in a direction is small.</summary>
    private static bool IsSmall(ReadOnlySpan<double> values, ReadOnlySpan<bool> isListed, int from, int direction)
    {
        var seen = 0;
        for (var index = from; index >= 0 && index < values.Length && seen < NeighboursOnEachSide; index += direction)
        {
            if (!isListed[index])
            {
                continue;
            }

            if (values[index] <= SmallCount)
            {
                return true;
            }

            seen++;
        }

        return false;
    }
}
