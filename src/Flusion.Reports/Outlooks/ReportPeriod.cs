using System.Globalization;

namespace Flusion.Reports;

/// <summary>The length of time that one value covers.</summary>
internal enum ReportPeriod
{
    Week,
    Day,
    Month,
}

/// <summary>Periods as a reader names them. A period's date is its last day.</summary>
internal static class PeriodWording
{
    public static string Noun(this ReportPeriod period) => period.ToString().ToLowerInvariant();

    /// <summary>"the week ending 18 January", "Monday 20 January" or "January 2025".</summary>
    public static string Name(this ReportPeriod period, DateOnly date) =>
        period switch
        {
            ReportPeriod.Week => $"the week ending {Written(date, "d MMMM")}",
            ReportPeriod.Day => Written(date, "dddd d MMMM"),
            _ => Written(date, "MMMM yyyy"),
        };

    /// <summary>The name with its preposition.</summary>
    public static string During(this ReportPeriod period, DateOnly date) =>
        $"{(period == ReportPeriod.Day ? "on" : "in")} {period.Name(date)}";

    /// <summary>"18 Jan" or "Jan 2025", for a heading in a table.</summary>
    public static string Brief(this ReportPeriod period, DateOnly date) =>
        Written(date, period == ReportPeriod.Month ? "MMM yyyy" : "d MMM");

    /// <summary>"18 January 2025" or "January 2025".</summary>
    public static string Full(this ReportPeriod period, DateOnly date) =>
        period == ReportPeriod.Month ? period.Name(date) : date.InWords();

    private static string Written(DateOnly date, string format) => date.ToString(format, CultureInfo.InvariantCulture);
}
