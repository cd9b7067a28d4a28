namespace Flusion.Core;

/// <summary>
/// The nation, its ten HHS regions, and its states and territories by FIPS code. Populations are the Census Bureau's
/// estimates for 2024, rounded; a hub's table of places replaces them. The four small territories have none, as no hub
/// forecasts them.
/// </summary>
internal static class UnitedStates
{
    private const int RegionCount = 10;

    public static LocationCode Nation { get; } = new("US");

    public static Geography Geography { get; } =
        new([
            new Location(Nation, "US")
            {
                Abbreviation = "US",
                Scale = SpatialScale.Nation,
                Population = 340.11e6,
                Aliases = ["USA", "United States", "United States of America", "National", "US National", "nat"],
            },
            .. Enumerable
                .Range(1, RegionCount)
                .Select(number => new Location(Region(number), $"HHS Region {number.Text()}")
                {
                    Scale = SpatialScale.Region,
                    Aliases = [$"Region {number.Text()}"],
                }),
            State("01", "AL", "Alabama", 4, 5.16),
            State("02", "AK", "Alaska", 10, 0.74),
            State("04", "AZ", "Arizona", 9, 7.58),
            State("05", "AR", "Arkansas", 6, 3.09),
            State("06", "CA", "California", 9, 39.43),
            State("08", "CO", "Colorado", 8, 5.96),
            State("09", "CT", "Connecticut", 1, 3.68),
            State("10", "DE", "Delaware", 3, 1.05),
            State("11", "DC", "District of Columbia", 3, 0.70, "Washington DC"),
            State("12", "FL", "Florida", 4, 23.37),
            State("13", "GA", "Georgia", 4, 11.18),
            State("15", "HI", "Hawaii", 9, 1.45),
            State("16", "ID", "Idaho", 10, 2.00),
            State("17", "IL", "Illinois", 5, 12.71),
            State("18", "IN", "Indiana", 5, 6.92),
            State("19", "IA", "Iowa", 7, 3.24),
            State("20", "KS", "Kansas", 7, 2.97),
            State("21", "KY", "Kentucky", 4, 4.59),
            State("22", "LA", "Louisiana", 6, 4.60),
            State("23", "ME", "Maine", 1, 1.41),
            State("24", "MD", "Maryland", 3, 6.26),
            State("25", "MA", "Massachusetts", 1, 7.14),
            State("26", "MI", "Michigan", 5, 10.14),
            State("27", "MN", "Minnesota", 5, 5.79),
            State("28", "MS", "Mississippi", 4, 2.94),
            State("29", "MO", "Missouri", 7, 6.25),
            State("30", "MT", "Montana", 8, 1.14),
            State("31", "NE", "Nebraska", 7, 2.01),
            State("32", "NV", "Nevada", 9, 3.27),
            State("33", "NH", "New Hampshire", 1, 1.41),
            State("34", "NJ", "New Jersey", 2, 9.50),
            State("35", "NM", "New Mexico", 6, 2.13),
            State("36", "NY", "New York", 2, 19.87),
            State("37", "NC", "North Carolina", 4, 11.05),
            State("38", "ND", "North Dakota", 8, 0.80),
            State("39", "OH", "Ohio", 5, 11.88),
            State("40", "OK", "Oklahoma", 6, 4.10),
            State("41", "OR", "Oregon", 10, 4.27),
            State("42", "PA", "Pennsylvania", 3, 13.08),
            State("44", "RI", "Rhode Island", 1, 1.11),
            State("45", "SC", "South Carolina", 4, 5.48),
            State("46", "SD", "South Dakota", 8, 0.92),
            State("47", "TN", "Tennessee", 4, 7.23),
            State("48", "TX", "Texas", 6, 31.29),
            State("49", "UT", "Utah", 8, 3.50),
            State("50", "VT", "Vermont", 1, 0.65),
            State("51", "VA", "Virginia", 3, 8.81),
            State("53", "WA", "Washington", 10, 7.96),
            State("54", "WV", "West Virginia", 3, 1.77),
            State("55", "WI", "Wisconsin", 5, 5.96),
            State("56", "WY", "Wyoming", 8, 0.59),
            State("72", "PR", "Puerto Rico", 2, 3.20),
            Territory("60", "AS", "American Samoa"),
            Territory("66", "GU", "Guam"),
            Territory("69", "MP", "Northern Mariana Islands", "Commonwealth of the Northern Mariana Islands"),
            Territory("78", "VI", "Virgin Islands", "US Virgin Islands") with
            {
                Region = Region(2),
            },
        ]);

    private static LocationCode Region(int number) => new($"hhs{number.Text()}");

    private static Location State(
        string fips,
        string abbreviation,
        string name,
        int region,
        double millions,
        params string[] aliases
    ) =>
        Territory(fips, abbreviation, name, aliases) with
        {
            Region = Region(region),
            Population = Math.Round(millions * 1e6),
        };

    private static Location Territory(string fips, string abbreviation, string name, params string[] aliases) =>
        new(new LocationCode(fips), name) { Abbreviation = abbreviation, Aliases = aliases };
}
