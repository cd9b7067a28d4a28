namespace Flusion.IO.UserTables;

/// <summary>Dates as seconds or milliseconds since 1970, as databases and map servers export them.</summary>
internal static class UnixTimes
{
    // In seconds, these are the years 1985 to 2096.
    private const double FirstSecond = 5e8;
    private const double LastSecond = 4e9;
    private const int MillisecondsInSecond = 1000;

    /// <summary>Null unless the column is named as a date, since ids are numbers of that size too.</summary>
    public static RowTimes? Read(CellColumn column)
    {
        var isNamed = NameHints.Date.IsIn(column.Name) || NameHints.Week.IsIn(column.Name);
        if (!column.IsNumeric || !(isNamed || NameHints.Onset.IsIn(column.Name)) || NameHints.Measure.IsIn(column.Name))
        {
            return null;
        }

        var times = RowTimes.OfCells(column, [.. column.Cells.Select(cell => DayOf(cell.Number))]);
        var assumed = new Decision(new Message("unix-times"), null);
        return times.DatedRows == column.FilledRows ? times with { Assumptions = [assumed] } : null;
    }

    private static DateOnly? DayOf(double time)
    {
        var seconds = time > LastSecond ? time / MillisecondsInSecond : time;
        return seconds is >= FirstSecond and <= LastSecond
            ? DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(seconds))
            : null;
    }
}
