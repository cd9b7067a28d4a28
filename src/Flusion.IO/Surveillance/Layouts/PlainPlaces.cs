using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>The place of each row of a plain table. In a user's own table, any name is a place.</summary>
internal sealed class PlainPlaces
{
    private const int LongestName = 100;

    private readonly SourceTable table;
    private readonly int column;
    private readonly ColumnMemo<bool> lacksCode;
    private readonly ColumnMemo<bool> isNational;
    private readonly ColumnMemo<Site?> sites;
    private readonly Dictionary<string, Site> unlisted = [];

    public PlainPlaces(SourceTable table)
    {
        this.table = table;
        var onlyPlace = table.Options.Places.Count == 1 ? table.Options.Places[0] : table.Truth?.OnlyPlace;
        column = onlyPlace is null
            ? table.Header.Require(ObservationColumns.Place)
            : table.Header.Find(ObservationColumns.Place);
        lacksCode = table.Rows.Memo(column, text =>
            column >= 0 && CellText.IsMissing(text) && Known.Find(text) is null
        );
        var isFluView = table.Header.Has("ilitotal");
        isNational = table.Rows.Memo(table.Header.Find("region_type"), text =>
            isFluView && CellText.Key(text) == "national"
        );
        sites = table.Rows.Memo(column, text => SiteOf(column < 0 ? onlyPlace! : text));
    }

    /// <summary>The current row's place; null if the row is to be skipped.</summary>
    public Site? Current
    {
        get
        {
            // FluView names the nation only as a type of region.
            if (isNational.Value)
            {
                return SiteOf(UnitedStates.Nation.Value);
            }

            return lacksCode.Value && NamedInAnotherColumn() is { } place ? SiteOf(place) : sites.Value;
        }
    }

    private Geography Known => table.Places.Known;

    /// <summary>Unknown names among known ones may be slips of the pen.</summary>
    public void WarnOfUnlisted(IEnumerable<Release> releases)
    {
        var places = releases.SelectMany(release => release.Rows.Keys);
        if (unlisted.Count > 0 && !table.IsHubsOwn && table.Truth is null && places.Any(table.Places.Covers))
        {
            var names = Wording.List(unlisted.Values.Select(site => CellText.Shown(site.Place.Value)));
            table.Warn($"taken for places of their own, since no table of places has them: {names}.");
        }
    }

    private Location? NamedInAnotherColumn() =>
        ObservationColumns
            .Place.SelectMany(table.Header.FindAll)
            .Select(other => Known.Find(table.Rows.Text(other)))
            .FirstOrDefault(place => place is not null);

    private Site? SiteOf(Location place) =>
        table.Options.Source is null || table.Places.Covers(place.Code) ? new Site(place.Code) : null;

    private Site? SiteOf(string spelling)
    {
        if (Known.Find(spelling) is { } place)
        {
            return SiteOf(place);
        }

        // A hub lists the cases without an address, but does not forecast them.
        if (table.IsHubsOwn && CellText.Key(spelling) == "unknown")
        {
            return null;
        }

        if (column >= 0 && (table.Options.Source is not null || spelling.Length == 0 || spelling.Any(char.IsControl)))
        {
            throw UnknownPlace(spelling);
        }

        var key = Geography.KeyOf(spelling);
        unlisted.TryAdd(key, new Site(new LocationCode(spelling)));
        return unlisted[key];
    }

    private InputException UnknownPlace(string spelling)
    {
        var isName = spelling.Any(char.IsLetter) && spelling.Length < LongestName;
        var nearest = isName ? Wording.Nearest(spelling, Known.Locations.Select(known => known.Name)) : null;
        var hint = nearest is null ? "" : $" (the nearest is \"{nearest}\")";
        return table.Rows.Fault(
            column,
            "is not a known place.",
            $"Give a code, abbreviation or name{hint}, or add the place to locations.csv."
        );
    }
}
