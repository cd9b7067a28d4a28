using System.Globalization;
using System.Text.RegularExpressions;

namespace Flusion.IO.Surveillance;

/// <summary>Tells when a file without an <c>as_of</c> column was published.</summary>
internal static partial class ReleaseDates
{
    /// <summary>The release with what its file's name and <c>fetch</c> say of its publication.</summary>
    /// <param name="release">As its layout read it.</param>
    /// <param name="recordedDay">The day of publication that <c>fetch</c> recorded for the file.</param>
    public static Release Dated(Release release, DateOnly? recordedDay)
    {
        if (release.PublishedOn is not null)
        {
            return release;
        }

        // A date that is no later than the newest week only names that week.
        var name = Path.GetFileName(release.Source.Path);
        var named = DateIn(name);
        return release with
        {
            PublishedOn = recordedDay ?? (named > release.Date ? named : null),
            IsFurtherVersion = FurtherVersion().IsMatch(name),
        };
    }

    /// <summary>
    /// The dates of a file that could not be read, as a release without rows; null if its name has none.
    /// </summary>
    public static Release? OfUnreadable(InputFile file, DateOnly? recordedDay, EpiCalendar calendar)
    {
        var name = Path.GetFileName(file.Path);
        var named = ItalianLayout.WeekInName(name) is { } week ? EpiCalendar.Iso.WeekEnd(week) : DateIn(name);
        if (named is null)
        {
            return null;
        }

        var empty = new Release(file, new Dictionary<LocationCode, Observation[]>());
        return Dated(empty with { Date = calendar.LastWeekEndBy(named.Value) }, recordedDay);
    }

    /// <summary>
    /// Dates the files named "latest", which a hub overwrites. Those in one folder were published together, also if a
    /// place stopped reporting early, and no earlier than any release that ends on the same week.
    /// </summary>
    public static List<Release> WithRunningCopiesDated(List<Release> releases)
    {
        var dated = new List<Release>();
        var copiesByFolder = releases.Where(IsRunningCopy).ToLookup(FolderOf);
        foreach (var release in releases)
        {
            if (!IsRunningCopy(release))
            {
                dated.Add(release);
                continue;
            }

            var week = copiesByFolder[FolderOf(release)].Max(copy => copy.Date);
            var day = releases.Where(other => other.Date == week).Max(other => other.PublishedOn);
            dated.Add(release with { Date = week, PublishedOn = day });
        }

        return dated;
    }

    private static bool IsRunningCopy(Release release) =>
        release.PublishedOn is null && Latest().IsMatch(Path.GetFileName(release.Source.Path));

    private static string? FolderOf(Release release) => Path.GetDirectoryName(release.Source.Path);

    private static DateOnly? DateIn(string name)
    {
        var digits = Day().Matches(name).Select(match => string.Concat(match.Value.Where(char.IsAsciiDigit)));
        var isDate = DateOnly.TryParseExact(
            digits.LastOrDefault(),
            "yyyyMMdd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        );
        return isDate ? date : null;
    }

    [GeneratedRegex("(?<![0-9])(19|20)[0-9]{2}(?<mark>[-_.]?)[0-9]{2}\\k<mark>[0-9]{2}(?![0-9])")]
    private static partial Regex Day();

    [GeneratedRegex(@"_v(?!0[01])[0-9]{2}\.")]
    private static partial Regex FurtherVersion();

    [GeneratedRegex("(?<![a-z])latest(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Latest();
}
