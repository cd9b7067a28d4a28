using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// Reads a table of places: <c>location</c>, and any of name, abbreviation, population, region and scale.
/// </summary>
internal static class LocationsFile
{
    private static readonly string[] CodeColumns =
    [
        "location",
        "code",
        "fips",
        "location_code",
        "iso2_code",
        "location_id",
        "geo_value",
        "geo_abbr",
        "geo_code",
        "geo_id",
    ];

    private static readonly string[] PopulationColumns = ["population", "pop"];

    /// <summary>
    /// The listed places. One that <paramref name="known"/> has too takes its code and whatever the table leaves out
    /// from there.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="known">The places that need no table.</param>
    /// <param name="options">What settles ambiguous cells.</param>
    /// <param name="codeColumn">The column of codes, if it has no usual name.</param>
    /// <param name="populationColumn">The column of populations, if it has no usual name.</param>
    public static IReadOnlyList<Location> Read(
        string path,
        Geography known,
        TextOptions options,
        string? codeColumn = null,
        string? populationColumn = null
    )
    {
        string[] codeNames = codeColumn is null ? CodeColumns : [codeColumn];
        using var table = TableReader.Open(path, options, header => header.Has(codeNames) && header.Names.Count > 1);
        var population = populationColumn is null
            ? table.Header.Find(PopulationColumns)
            : table.Header.Require(populationColumn);
        return Read(path, table, known, table.Header.Require(codeNames), population);
    }

    /// <summary>The same for a table that is open already.</summary>
    public static IReadOnlyList<Location> Read(string path, TableReader table, Geography known) =>
        Read(path, table, known, table.Header.Require(CodeColumns), table.Header.Find(PopulationColumns));

    private static List<Location> Read(string path, TableReader table, Geography known, int code, int population)
    {
        var places = new OrderedDictionary<LocationCode, (Location Place, int Line)>();
        while (table.Read())
        {
            var place = PlaceOfRow(table, known, code) with { Population = PopulationOf(table, population) };
            places.TryAdd(place.Code, (place, table.Where.Line));
            var first = places[place.Code];
            if (first.Place.Population != place.Population)
            {
                throw table.Fault(
                    code,
                    $"is on line {first.Line.Text()} too, with another population.",
                    "Keep one of the two rows."
                );
            }

            if (places.Count > ReleaseBuilder.MostPlaces)
            {
                throw InputLimits.Exceeded(table.Where, "the table has", ReleaseBuilder.MostPlaces, "places");
            }
        }

        if (places.Count == 0)
        {
            throw new InputException(
                new SourceLine(path),
                "the table lists no place.",
                "Add a row for each place, or remove the file."
            );
        }

        return [.. places.Values.Select(entry => entry.Place)];
    }

    private static Location PlaceOfRow(TableReader table, Geography known, int code)
    {
        string? TextOf(int column) => table.Text(column) is "" or "NA" ? null : table.Text(column);

        var spelling = TextOf(code) ?? throw table.Fault(code, "is not a place.", "Give every row a code.");
        var name = TextOf(table.Header.Find("location_name", "name", "geo_name"));
        var abbreviation = TextOf(table.Header.Find("abbreviation", "abbr"));
        var region = TextOf(table.Header.Find("region"));
        var scale = table.Header.Find("scale");

        var labels = new[] { name, abbreviation }.OfType<string>().ToList();
        var place = known.Find(spelling);
        if (place is null || !IsSamePlace(place, labels, known))
        {
            place = new Location(new LocationCode(spelling), name ?? spelling);
        }

        return place with
        {
            Aliases = [.. place.Aliases, .. labels],
            Abbreviation = place.Abbreviation ?? abbreviation,
            Region = region is null ? place.Region : RegionNamed(region, known),
            Scale = TextOf(scale) is null ? place.Scale : ScaleOf(table, scale),
        };
    }

    // Another country may use the same numbers for other places.
    private static bool IsSamePlace(Location match, List<string> labels, Geography known) =>
        labels.Count == 0 || match.Scale == SpatialScale.Nation || labels.Exists(label => known.Find(label) == match);

    private static LocationCode RegionNamed(string name, Geography known) =>
        known.Find(name) is { Scale: SpatialScale.Region } region ? region.Code : new LocationCode(name);

    private static double? PopulationOf(TableReader table, int column) =>
        table.Count(column) switch
        {
            // A place such as "Unknown" may be listed with 0.
            double.NaN or 0 => null,
            > 1e11 => throw table.Fault(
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
