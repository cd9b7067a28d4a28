namespace Flusion.Reports;

/// <summary>A place's square on a schematic map, and what is written on it.</summary>
internal readonly record struct Tile(int Row, int Column, string Label);

/// <summary>Gives every place a square of the same size on a schematic map, if there is one for them.</summary>
internal static class TileMap
{
    // A cell is a place's abbreviation, or a label and, after the colon, a part of the place's name.
    private static readonly string[] Maps =
    [
        """
            AK .  .  .  .  .  .  .  .  .  ME
            .  .  .  .  .  WI .  .  .  VT NH
            WA ID MT ND MN IL MI .  NY MA .
            OR NV WY SD IA IN OH PA NJ CT RI
            CA UT CO NE MO KY WV VA MD DE .
            .  AZ NM KS AR TN NC SC DC .  .
            .  .  .  OK LA MS AL GA .  .  .
            HI .  .  TX .  US .  .  FL PR VI
            """,
        """
            .              .              BZ:Bolzano     .              .              IT
            VDA:Aosta      LOM:Lombardia  TN:Trento      FVG:Friuli     .              .
            PIE:Piemonte   EMR:Emilia     VEN:Veneto     .              .              .
            LIG:Liguria    TOS:Toscana    UMB:Umbria     MAR:Marche     .              .
            .              .              LAZ:Lazio      ABR:Abruzzo    MOL:Molise     .
            SAR:Sardegna   .              .              CAM:Campania   BAS:Basilicata PUG:Puglia
            .              .              .              .              CAL:Calabria   .
            .              .              .              SIC:Sicilia    .              .
            """,
        """
            IS                .            .  .  NO SE FI .
            NIR:Northern      SCT:Scotland .  .  .  .  EE .
            IE                ENG:England  GB .  DK .  LV .
            .                 WLS:Wales    BE NL DE PL LT .
            .                 FR           LU LI CZ SK .  .
            PT                ES           CH AT HU RO .  .
            .                 .            IT SI HR BG .  .
            .                 .            MT .  .  GR .  CY
            """,
    ];

    // More places than any map could hold half of.
    private const int MostPlaces = 200;

    /// <summary>Empty if no map fits. Places that a fitting map lacks stand in rows below it.</summary>
    public static IReadOnlyDictionary<LocationCode, Tile> Arrange(IReadOnlyList<Location> places)
    {
        if (places.Count > MostPlaces)
        {
            return new Dictionary<LocationCode, Tile>();
        }

        var tiles = Maps.Select(map => Match(map, places)).MaxBy(matched => matched.Count)!;

        // A map with most of its squares empty, or without most of the places, is harder to read than a list.
        if (tiles.Count < Math.Max(12, places.Count / 2))
        {
            return new Dictionary<LocationCode, Tile>();
        }

        var others = places.Where(place => !tiles.ContainsKey(place.Code)).ToList();
        var width = tiles.Values.Max(tile => tile.Column) + 1;
        var firstRow = tiles.Values.Max(tile => tile.Row) + 1;
        foreach (var (index, place) in others.Index())
        {
            tiles[place.Code] = new Tile(firstRow + (index / width), index % width, place.Abbreviation ?? place.Name);
        }

        return tiles;
    }

    private static Dictionary<LocationCode, Tile> Match(string map, IReadOnlyList<Location> places)
    {
        var tiles = new Dictionary<LocationCode, Tile>();
        foreach (var (row, line) in map.Split('\n').Index())
        {
            foreach (var (column, cell) in line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Index())
            {
                var parts = cell.Split(':');
                if (cell != "." && places.FirstOrDefault(place => Fits(place, parts)) is { } place)
                {
                    tiles[place.Code] = new Tile(row, column, parts[0]);
                }
            }
        }

        return tiles;
    }

    private static bool Fits(Location place, string[] cell) =>
        cell is [_, var partOfName]
            ? place.Name.Contains(partOfName, StringComparison.OrdinalIgnoreCase)
            : (place.Abbreviation ?? place.Code.Value) == cell[0];
}
