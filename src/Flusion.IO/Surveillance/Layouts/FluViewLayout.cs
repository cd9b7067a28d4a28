using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// What FluView's tables share, as the site and the R package cdcfluview write them: a percentage by region and MMWR
/// week.
/// </summary>
internal abstract class FluViewLayout : ISourceLayout
{
    public abstract KnownSource? Source { get; }

    /// <summary>The column that counts what the percentage is of.</summary>
    protected abstract string Denominator { get; }

    /// <summary>
    /// Whether this is the table of public health laboratories, which comes with every download but has no positivity.
    /// </summary>
    public static bool IsUnused(TableHeader header) =>
        header.Has("region_type") && header.Has("total_specimens") && !header.Has("percent_positive");

    public virtual bool Matches(TableHeader header) => header.Has("region") && header.Has("year") && header.Has("week");

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var header = table.Header;
        var release = table.NewRelease();
        var year = header.Require("year");
        var week = header.Require("week");
        var denominator = header.Find(Denominator);
        var isNational = rows.Memo(header.Find("region_type"), text => CellText.Key(text) == "national");
        var place = rows.Memo(header.Require("region"), text => CellText.Key(text) == "newyorkcity"
                ? table.CoveredSite("New York") is { } state
                    ? state with
                    {
                        Part = 1,
                    }
                    : null
                : table.CoveredSite(text));
        var nation = new Lazy<Site?>(() => table.CoveredSite(UnitedStates.Nation.Value));
        var columns = new Dictionary<LocationCode, int>();
        while (rows.Read())
        {
            if ((isNational.Value ? nation.Value : place.Value) is not { } site)
            {
                continue;
            }

            if (!columns.TryGetValue(site.Place, out var column))
            {
                columns[site.Place] = column = table.ValueColumn(ColumnFor(table.Places.Known[site.Place].Scale));
            }

            // FluView writes 0% for a week in which nobody reported.
            var value = table.Options.Column is null ? table.Percentage(column) : table.Value(column);
            release.Add(
                site,
                table.WeekEnd(EpiCalendar.Mmwr, year, week),
                rows.Count(denominator) == 0 ? double.NaN : value,
                rows.Where.Line
            );
        }

        WarnOfFewPlaces(table, columns.Keys);
        return table.Finish(release);
    }

    protected abstract string ColumnFor(SpatialScale scale);

    // The site's form keeps the last choice of places, so a download can quietly hold a single one.
    private static void WarnOfFewPlaces(SourceTable table, IEnumerable<LocationCode> places)
    {
        foreach (var (scale, found) in places.CountBy(place => table.Places.Known[place].Scale))
        {
            if (found < 0.9 * table.Places.CountOf(scale))
            {
                table.Warn(
                    $"only {Wording.Count(found, "place")} found, of {table.Places.CountOf(scale).Text()} expected. "
                        + "Was the download complete?"
                );
            }
        }
    }
}
