using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// Reads a table of places: <c>location</c>, and any of name, abbreviation, population, region and scale.
/// </summary>
internal static class LocationsFile
{
    private static readonly string[] CodeColumns = ["location", "code", "fips", "location_code", "iso2_code"];

    /// <summary>
    /// The listed places. One that <paramref name="known"/> has too takes its code and whatever the table leaves out
    /// from there.
    /// </summary>
    public static IReadOnlyList<Location> Read(string path, Geography known, TextOptions options)
    {
        using var table = TableReader.Open(path, options, header => header.Has(CodeColumns) && header.Names.Count > 1);
        return Read(path, table, known);
    }

    /// <inheritdoc cref="Read(string, Geography, TextOptions)"/>
    public static IReadOnlyList<Location> Read(string path, TableReader table, Geography known)
    {
        var header = table.Header;
        var (code, name, abbreviation) = (
            header.Require(CodeColumns),
            header.Find("location_name", "name"),
            header.Find("abbreviation", "abbr")
        );
        var (population, region, scale) = (
            header.Find("population", "pop"),
            header.Find("region"),
            header.Find("scale")
        );
        string? TextOf(int column) => table.Text(column) is "" or "NA" ? null : table.Text(column);

        var places = new OrderedDictionary<LocationCode, (Location Place, int Line)>();
        while (table.Read())
        {
            var spelling = TextOf(code) ?? throw table.Fault(code, "is not a place.", "Give every row a code.");
            var labels = new[] { TextOf(name), TextOf(abbreviation) }.OfType<string>().ToList();
            var place =
                known.Find(spelling) is { } match && IsSamePlace(match, labels, known)
                    ? match with
                    {
                        Population = null,
                    }
                    : new Location(new LocationCode(spelling), TextOf(name) ?? spelling);
            place = place with
            {
                Aliases = [.. place.Aliases, .. labels],
                Abbreviation = place.Abbreviation ?? TextOf(abbreviation),
                Population = PopulationOf(table, population),
                Region = TextOf(region) is { } group ? RegionNamed(group, known) : place.Region,
                Scale = TextOf(scale) is null ? place.Scale : ScaleOf(table, scale),
            };
            if (
                !places.TryAdd(place.Code, (place, table.Where.Line))
                && places[place.Code].Place.Population != place.Population
            )
            {
                throw table.Fault(
                    code,
                    $"is on line {places[place.Code].Line.Text()} too, with another population.",
                    "Keep one of the two rows."
                );
            }

            if (places.Count > ReleaseBuilder.MostPlaces)
            {
                throw InputLimits.Exceeded(table.Where, "the table has", ReleaseBuilder.MostPlaces, "places");
            }
        }

        return places.Count > 0
            ? [.. places.Values.Select(entry => entry.Place)]
            : throw new InputException(
                new SourceLine(path),
                "the table lists no place.",
                "Add a row for each place, or remove the file."
            );
    }

    // Another country may use the same numbers for other places.
    private static bool IsSamePlace(Location match, List<string> labels, Geography known) =>
        labels.Count == 0 || match.Scale == SpatialScale.Nation || labels.Exists(label => known.Find(label) == match);

    private static LocationCode RegionNamed(string name, Geography known) =>
        known.Find(name) is { Scale: SpatialScale.Region } region ? region.Code : new LocationCode(name);

    private static double? PopulationOf(TableReader table, int column) =>
        table.Count(column) switch
        {
            double.NaN => null,
            0 or > 1e11 => throw table.Fault(
                column,
                "is not a population.",
                "Give the number of residents, or leave the cell empty."
            ),
            var residents => residents,
        };

    private static SpatialScale ScaleOf(TableReader table, int column) =>
        CellText.Key(table.Text(column)) switch
        {
            "state" => SpatialScale.State,
            "region" => SpatialScale.Region,
            "nation" or "national" => SpatialScale.Nation,
            _ => throw table.Fault(
                column,
                "is not a scale.",
                "Write state for the smallest places, region for groups of them, or nation."
            ),
        };
}
