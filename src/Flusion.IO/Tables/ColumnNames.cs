namespace Flusion.IO.Tables;

/// <summary>The names that the columns of forecasts and oracle outputs go by.</summary>
internal static class ColumnNames
{
    public static string[] ReferenceDate { get; } = ["reference_date", "origin_date", "forecast_date", "nowcast_date"];

    public static string[] TargetDate { get; } = ["target_end_date", "target_date", "date"];

    /// <summary>The columns that hold numbers in a forecast file or an oracle output.</summary>
    public static string[] Value { get; } = ["oracle_value", "observation", "observed", "value"];
}
