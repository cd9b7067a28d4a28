using System.Globalization;
using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>A date, a place and a value in each row: a hub's target data, with or without <c>as_of</c>, or a user's own table.</summary>
internal sealed partial class PlainLayout : ISourceLayout
{
    private const string WeekStart = "week_start";

    private static readonly string[] DateColumns =
        ["date", "target_end_date", "week_end", "week_ending", "week_end_date", "week_ending_date", "time_value", WeekStart];

    private static readonly string[] WeekColumns = ["epiweek", "year_week", "week"];

    private static readonly string[] PlaceColumns =
        ["location", "fips", "geo_value", "place", "jurisdiction", "state", "abbreviation", "location_name", "region"];

    private static readonly string[] ValueColumns = ["value", "observation", "inc"];

    public KnownSource? Source => null;

    /// <summary>Whether the header has at least a date and one of place and value, or those two.</summary>
    public bool Matches(TableHeader header) =>
        (header.Has(DateColumns) || header.Has(WeekColumns) ? 1 : 0) + (header.Has(PlaceColumns) ? 1 : 0) + (header.Has(ValueColumns) ? 1 : 0) >= 2;

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var dateOfRow = DateReader(table);
        var placeColumn = table.Options.Places.Count == 1 ? table.Header.Find(PlaceColumns) : table.Header.Require(PlaceColumns);
        var (value, asOf) = (table.ValueColumn(ValueColumns), table.Header.Find("as_of"));
        var ownPlaces = new Dictionary<string, Site>();
        var place = rows.Memo(placeColumn, text => SiteOf(table, placeColumn < 0 ? table.Options.Places[0] : text, placeColumn, ownPlaces));
        var isWanted = TargetFilter(table);
        var releases = new Dictionary<DateOnly, ReleaseBuilder>();
        while (rows.Read())
        {
            if (isWanted.Value && place.Value is { } site)
            {
                var published = asOf < 0 ? default : rows.Date(asOf);
                if (!releases.TryGetValue(published, out var release))
                {
                    releases[published] = release = table.NewRelease();
                }

                release.Add(site, dateOfRow(), table.Value(value), rows.Where.Line);
            }
        }

        var built = releases.OrderBy(entry => entry.Key)
            .SelectMany(entry => table.Finish(entry.Value).SelectMany(release => InWeeks(release, table)).Select(release => (entry.Key, release))).ToList();
        if (ownPlaces.Count > 0 && built.Exists(entry => entry.release.Rows.Keys.Any(table.Places.Covers)))
        {
            var names = Wording.List(ownPlaces.Values.Select(site => CellText.Shown(site.Place.Value)));
            table.Warn($"taken for places of their own, since no table of places has them: {names}.");
        }

        return Dated(built, table.Calendar);
    }

    // A release that only revises weeks already published is dated by its as_of, or an earlier round would see it.
    private static List<Release> Dated(List<(DateOnly AsOf, Release Release)> releases, EpiCalendar calendar)
    {
        var dated = new List<Release>();
        foreach (var (asOf, release) in releases)
        {
            dated.Add(dated is [.., var last] && release.Date <= last.Date
                ? release with { Date = new[] { last.Date, calendar.WeekEnd(asOf.AddDays(-6)) }.Max() }
                : release);
        }

        return dated;
    }

    private static IEnumerable<Release> InWeeks(Release release, SourceTable table)
    {
        if (table.Options.Dates is not (RowDates.DailySum or RowDates.DailyMean))
        {
            return [release];
        }

        // A week that lacks a day is missing, and a week that has only begun is not there yet.
        var divisor = table.Options.Dates == RowDates.DailyMean ? 7 : 1;
        var weeks = release.Rows.ToDictionary(entry => entry.Key, entry => entry.Value
            .GroupBy(day => table.Calendar.WeekEnd(day.Date))
            .Where(week => week.Key <= release.Date)
            .Select(week => new Observation(week.Key, week.Count() == 7 ? week.Sum(day => day.Value) / divisor : double.NaN))
            .ToArray());
        return weeks.Values.Any(rows => rows.Length > 0) ? [new Release(release.Source, weeks.Where(entry => entry.Value.Length > 0).ToDictionary())] : [];
    }

    private static Func<DateOnly> DateReader(SourceTable table)
    {
        var (rows, calendar) = (table.Rows, table.Calendar);
        var (year, week) = (table.Header.Has("week") ? table.Header.Find("year") : -1, table.Header.Has(DateColumns) ? -1 : table.Header.Find(WeekColumns));
        if (year >= 0 && week >= 0)
        {
            return () => table.WeekEnd(calendar, year, week);
        }

        var column = week >= 0 ? week : table.Header.Require(DateColumns);
        var dates = table.Options.Dates == RowDates.WeekEnd && table.Header.Keys[column] == CellText.Key(WeekStart) ? RowDates.AnyDay : table.Options.Dates;
        var memo = rows.Memo(column, text => WeekNamed(text) is { } named
            ? table.WeekEnd(calendar, named)
            : (rows.Date(column), dates) switch
            {
                (var day, RowDates.AnyDay) => calendar.WeekEnd(day),
                (var day, RowDates.WeekEnd) when day.DayOfWeek != calendar.LastDayOfWeek => throw rows.Fault(
                    column,
                    $"is a {day.DayOfWeek}, but a week is named by its {calendar.LastDayOfWeek}.",
                    "Correct it, or give the signal \"dates: any_day\" (for weekly rows) or \"dates: daily_sum\" (for daily ones) in the configuration."),
                (var day, _) => day,
            });
        return () => memo.Value;
    }

    private static EpiWeek? WeekNamed(string text) => WeekName().Match(text) is { Success: true, Groups: [_, var year, var week] }
        ? new EpiWeek(int.Parse(year.ValueSpan, CultureInfo.InvariantCulture), int.Parse(week.ValueSpan, CultureInfo.InvariantCulture))
        : null;

    private static Site? SiteOf(SourceTable table, string spelling, int column, Dictionary<string, Site> ownPlaces)
    {
        if (table.Places.Known.Find(spelling) is { } place)
        {
            return table.Options.Source is null || table.Places.Covers(place.Code) ? new Site(place.Code) : null;
        }

        if (column >= 0 && (table.Options.Source is not null || spelling.Length == 0 || spelling.Any(char.IsControl)))
        {
            var nearest = spelling.Any(char.IsLetter) && spelling.Length < 100
                ? Wording.Nearest(spelling, table.Places.Known.Locations.Select(known => known.Name))
                : null;
            throw table.Rows.Fault(
                column,
                "is not a known place.",
                $"Give a code, abbreviation or name{(nearest is null ? "" : $" (the nearest is \"{nearest}\")")}, or add the place to locations.csv.");
        }

        ownPlaces.TryAdd(Geography.KeyOf(spelling), new Site(new LocationCode(spelling)));
        return ownPlaces[Geography.KeyOf(spelling)];
    }

    private static ColumnMemo<bool> TargetFilter(SourceTable table)
    {
        var column = table.Header.Find("target");
        string? first = null;
        return table.Rows.Memo(column, target =>
        {
            first ??= target;
            var isWanted = column < 0 || CellText.Key(target) == CellText.Key(table.Options.Target ?? first);
            return isWanted || table.Options.Target is not null ? isWanted : throw table.Rows.Fault(
                column, $"is a second target, after {CellText.Shown(first)}.", "Choose one with the signal's key \"target\" in the configuration.");
        });
    }

    [GeneratedRegex("^([0-9]{4})(?:[-_ ]?E?W|[-_]|(?=[0-9]{2}$))([0-9]{1,2})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WeekName();
}
