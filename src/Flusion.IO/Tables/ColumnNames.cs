namespace Flusion.IO.Tables;

/// <summary>The names that the columns of forecasts and observations go by.</summary>
internal static class ColumnNames
{
    public static string[] ReferenceDate { get; } = ["reference_date", "origin_date", "forecast_date", "nowcast_date"];

    public static string[] TargetDate { get; } = ["target_end_date", "target_date", "date"];

    public static string[] ObservedDate { get; } = [.. TargetDate, "week_end", "week_ending_date"];

    public static string[] ObservedValue { get; } =
    ["oracle_value", "observation", "observed", "value", "weighted_ili"];
}
