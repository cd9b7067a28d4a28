namespace Flusion.Reports.Tests;

public class TileMapTests
{
    [Fact]
    public void Every_place_of_any_country_gets_a_square_of_its_own()
    {
        IReadOnlyList<Location>[] countries =
        [
            UnitedStates.Geography.Locations,
            Italy.Geography.Locations,
            [.. "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT MT XX".Split(' ').Select(Country)],
        ];

        Assert.All(countries, places =>
            Assert.Equal(
                places.Count,
                TileMap.Arrange(places).Values.DistinctBy(tile => (tile.Row, tile.Column)).Count()
            )
        );
    }

    [Fact]
    public void The_code_06_lies_in_the_west_of_the_United_States_and_the_north_east_of_Italy()
    {
        Assert.Equal(new Tile(4, 0, "CA"), TileMap.Arrange(UnitedStates.Geography.Locations)[new LocationCode("06")]);
        Assert.Equal(new Tile(1, 3, "FVG"), TileMap.Arrange(Italy.Geography.Locations)[new LocationCode("06")]);
    }

    [Fact]
    public void A_few_states_get_no_map_that_would_be_mostly_empty() =>
        Assert.Empty(TileMap.Arrange([UnitedStates.Geography.Find("Maine"), UnitedStates.Geography.Find("Hawaii")]));

    private static Location Country(string code) => new(new LocationCode(code), code);
}
