namespace Flusion.IO.Surveillance;

/// <summary>
/// The names that the columns of a plain table of observations go by, whether it is forecast from or scored against.
/// Of several that a table has, the first in the list counts.
/// </summary>
internal static class ObservationColumns
{
    public static string[] Date { get; } =
    [
        "date",
        "target_end_date",
        "target_date",
        "truth_date",
        "week_end",
        "week_ending",
        "week_end_date",
        "week_ending_date",
        "time_value",
        "week_start",
    ];

    /// <summary>Numbered weeks, which are used if there is no column of dates.</summary>
    public static string[] Week { get; } = ["epiweek", "year_week", "week"];

    public static string[] Place { get; } =
    ["location", "fips", "geo_value", "place", "jurisdiction", "state", "abbreviation", "location_name", "region"];

    public static string[] Value { get; } = ["value", "observation", "observed", "inc", "weighted_ili"];
}
