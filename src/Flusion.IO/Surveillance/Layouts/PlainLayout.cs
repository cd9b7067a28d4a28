using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// A date, a place and a value in each row: a hub's target data, with or without <c>as_of</c>, or a user's own table.
/// </summary>
internal sealed class PlainLayout : ISourceLayout
{
    private static readonly string[] PlaceColumns =
    [
        "location",
        "fips",
        "geo_value",
        "place",
        "jurisdiction",
        "state",
        "abbreviation",
        "location_name",
        "region",
    ];

    private static readonly string[] ValueColumns = ["value", "observation", "inc"];

    public KnownSource? Source => null;

    /// <summary>Two of date, place and value are enough, so that the lack of the third can be reported.</summary>
    public bool Matches(TableHeader header) =>
        new[] { PlainDates.AreIn(header), header.Has(PlaceColumns), header.Has(ValueColumns) }.Count(isThere => isThere)
        >= 2;

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var dates = new PlainDates(table);
        var placeColumn =
            table.Options.Places.Count == 1 ? table.Header.Find(PlaceColumns) : table.Header.Require(PlaceColumns);
        var (value, asOf) = (table.ValueColumn(ValueColumns), table.Header.Find("as_of"));
        var ownPlaces = new Dictionary<string, Site>();
        var place = rows.Memo(placeColumn, text =>
            SiteOf(table, placeColumn < 0 ? table.Options.Places[0] : text, placeColumn, ownPlaces)
        );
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

                release.Add(site, dates.Current, table.Value(value), rows.Where.Line);
            }
        }

        dates.RefuseMonths();
        var built = new List<(DateOnly AsOf, Release Release)>();
        foreach (var (published, builder) in releases.OrderBy(entry => entry.Key))
        {
            built.AddRange(
                table
                    .Finish(builder)
                    .SelectMany(release => InWeeks(release, table))
                    .Select(release => (published, release))
            );
        }

        if (ownPlaces.Count > 0 && built.Exists(entry => entry.Release.Rows.Keys.Any(table.Places.Covers)))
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
            dated.Add(
                dated is [.., var last] && release.Date <= last.Date
                    ? release with
                    {
                        Date = new[] { last.Date, calendar.LastWeekEndBy(asOf) }.Max(),
                    }
                    : release
            );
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
        var weeks = release.Rows.ToDictionary(
            entry => entry.Key,
            entry =>
                entry
                    .Value.GroupBy(day => table.Calendar.WeekEnd(day.Date))
                    .Where(week => week.Key <= release.Date)
                    .Select(week => new Observation(
                        week.Key,
                        week.Count() == 7 ? week.Sum(day => day.Value) / divisor : double.NaN
                    ))
                    .ToArray()
        );
        var withWeeks = weeks.Where(entry => entry.Value.Length > 0).ToDictionary();
        return withWeeks.Count > 0
            ? [new Release(release.Source, withWeeks) { Date = table.Calendar.LastWeekEndBy(release.Date) }]
            : [];
    }

    private static Site? SiteOf(SourceTable table, string spelling, int column, Dictionary<string, Site> ownPlaces)
    {
        if (table.Places.Known.Find(spelling) is { } place)
        {
            return table.Options.Source is null || table.Places.Covers(place.Code) ? new Site(place.Code) : null;
        }

        if (column >= 0 && (table.Options.Source is not null || spelling.Length == 0 || spelling.Any(char.IsControl)))
        {
            var nearest =
                spelling.Any(char.IsLetter) && spelling.Length < 100
                    ? Wording.Nearest(spelling, table.Places.Known.Locations.Select(known => known.Name))
                    : null;
            throw table.Rows.Fault(
                column,
                "is not a known place.",
                $"Give a code, abbreviation or name{(nearest is null ? "" : $" (the nearest is \"{nearest}\")")}, "
                    + "or add the place to locations.csv."
            );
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
            return isWanted || table.Options.Target is not null
                ? isWanted
                : throw table.Rows.Fault(
                    column,
                    $"is a second target, after {CellText.Shown(first)}.",
                    "Choose one with the signal's key \"target\" in the configuration."
                );
        });
    }
}
