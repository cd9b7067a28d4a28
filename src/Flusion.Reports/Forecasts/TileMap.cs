namespace Flusion.Reports;

/// <summary>A place's square on a schematic map, and what is written on it.</summary>
internal readonly record struct Tile(int Row, int Column, string Label);

/// <summary>
/// Gives every place a square of the same size: on its country's map if there is one, and otherwise in rows.
/// </summary>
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
    ];

    public static IReadOnlyDictionary<LocationCode, Tile> Arrange(IReadOnlyList<Location> places)
    {
        var tiles = Maps.Select(map => Match(map, places)).MaxBy(matched => matched.Count)!;

        // A map with most of its squares empty, or without most of the places, is harder to read than rows.
        if (tiles.Count < Math.Max(12, places.Count / 2))
        {
            tiles.Clear();
        }

        var others = places.Where(place => !tiles.ContainsKey(place.Code)).ToList();
        var width =
            tiles.Count > 0
                ? tiles.Values.Max(tile => tile.Column) + 1
                : (int)Math.Ceiling(Math.Sqrt(others.Count * 1.3));
        var firstRow = tiles.Count > 0 ? tiles.Values.Max(tile => tile.Row) + 1 : 0;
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
                var place = places.FirstOrDefault(place =>
                    parts is [_, var partOfName]
                        ? place.Name.Contains(partOfName, StringComparison.OrdinalIgnoreCase)
                        : (place.Abbreviation ?? place.Code.Value) == cell
                );
                if (place is not null)
                {
                    tiles[place.Code] = new Tile(row, column, parts[0]);
                }
            }
        }

        return tiles;
    }
}
