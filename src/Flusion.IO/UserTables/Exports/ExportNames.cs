using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>The date in the name of an export.</summary>
internal static partial class ExportNames
{
    /// <summary>
    /// The last date in a file's name, such as 2024-01-31, 20240131, 31.01.2024 or 31Jan2024; null if it has none.
    /// </summary>
    /// <param name="name">The file.</param>
    /// <param name="order">How to read 01-02-2024. Without it, such a name has no date.</param>
    public static DateOnly? DateIn(string name, DateOrder? order = null)
    {
        var dates = SpelledIn(name)
            .Select(text =>
                (
                    DayFirst: DateSpelling.Parse(text, DateOrder.DayFirst),
                    MonthFirst: DateSpelling.Parse(text, DateOrder.MonthFirst)
                )
            );
        var (dayFirst, monthFirst) = dates.LastOrDefault(date => (date.DayFirst ?? date.MonthFirst) is not null);
        if (dayFirst is null || monthFirst is null || dayFirst == monthFirst)
        {
            return dayFirst ?? monthFirst;
        }

        return order is null ? null
            : order == DateOrder.DayFirst ? dayFirst
            : monthFirst;
    }

    /// <summary>The order of day and month, if one of the names shows it.</summary>
    public static DateOrder? OrderShownBy(IEnumerable<string> names) =>
        names.SelectMany(SpelledIn).Select(DateSpelling.OrderShownBy).FirstOrDefault(order => order is not null);

    private static IEnumerable<string> SpelledIn(string name) =>
        Date().Matches(Path.GetFileName(name)).Select(match => match.Value.Replace('_', '-'));

    [GeneratedRegex(
        """
            (?<![0-9])
            ( (19|20)[0-9]{2} (?<mark>[-_.]?) [0-9]{2} \k<mark> [0-9]{2} (?= [^0-9] | $ | [0-9]{4}([0-9]{2})?(?![0-9]))
            | [0-9]{1,2} (?<mark>[-_.]) [0-9]{1,2} \k<mark> (19|20)[0-9]{2} (?![0-9])
            | [0-9]{1,2} [-_\s]? \p{L}{3,9} [-_\s]? (19|20)[0-9]{2} (?![0-9]) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Date();
}
