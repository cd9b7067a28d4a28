namespace Flusion.IO.UserTables;

/// <summary>One version of a table: an export, or the rows that share a day of publication.</summary>
internal sealed record Publication(InputFile Source, DateOnly Day, int[] Rows)
{
    /// <summary>In order of publication. Rows without such a day count as the oldest.</summary>
    public static List<Publication> In(RowTimes published, InputFile source)
    {
        var first = published.DistinctDays().FirstOrDefault(1);
        DateOnly DayOf(int row) =>
            DateOnly.FromDayNumber(published.Days[row] == RowTimes.Undated ? first - 1 : published.Days[row]);
        return
        [
            .. published
                .Groups.RowsOfEach()
                .Select(rows => new Publication(source, DayOf(rows[0]), rows))
                .OrderBy(each => each.Day),
        ];
    }
}
