using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Turns the days of a plain table into the steps of its signal.</summary>
internal static class DailyRows
{
    private const int DaysInWeek = 7;

    /// <summary>Adds the zeros that a list of cases, or a table of daily counts without zeros, leaves out.</summary>
    public static Release WithZeros(Release release, SourceTable table, bool rowsAreCases)
    {
        var isDaily = table.Options.Dates is RowDates.DailySum or RowDates.DailyMean or RowDates.Daily;
        var listed = release.Rows.Values.SelectMany(rows => rows).Select(row => row.Value);
        if (!rowsAreCases && !(isDaily && table.Options.IsOwnCount && AbsentRows.MayBeZeros(listed)))
        {
            return release;
        }

        var stepDays = isDaily ? 1 : DaysInWeek;
        var first = release.Rows.Values.Min(rows => rows[0].Date);
        if (table.Options.Dates is RowDates.DailySum or RowDates.DailyMean)
        {
            // The first week may start with days without a case. The last may not be over, so it is not extended.
            first = table.Calendar.WeekEnd(first).AddDays(1 - DaysInWeek);
        }

        var steps = ((release.Date.DayNumber - first.DayNumber) / stepDays) + 1;
        DataFolder.RequireModestSize((long)steps * release.Rows.Count, table.Header.Where.File, "its series");

        var filled = new Dictionary<LocationCode, Observation[]>();
        foreach (var (place, rows) in release.Rows)
        {
            var values = new double[steps];
            var isListed = new bool[steps];
            Array.Fill(values, rowsAreCases ? 0 : double.NaN);
            foreach (var row in rows)
            {
                var index = (row.Date.DayNumber - first.DayNumber) / stepDays;
                values[index] = row.Value;
                isListed[index] = true;
            }

            AbsentRows.FillZeros(values, isListed);
            var all = values.Select((value, index) => new Observation(first.AddDays(index * stepDays), value));
            filled[place] = [.. all.Where((row, index) => isListed[index] || row.Value == 0)];
        }

        if (rowsAreCases)
        {
            table.Warn("every value is 1 and rows repeat, so each row is counted as a case.");
        }
        else if (filled.Values.Sum(rows => rows.Length) > listed.Count())
        {
            table.Warn("no count is 0, so days without a row among small counts are taken as 0. Write NA for a gap.");
        }

        return release with
        {
            Rows = filled,
        };
    }

    /// <summary>The release in whole weeks, if its days are to be summed or averaged; null if it has none.</summary>
    public static Release? InSteps(Release release, SourceTable table)
    {
        if (table.Options.Dates is not (RowDates.DailySum or RowDates.DailyMean))
        {
            return release;
        }

        // A week that has only begun is not there yet.
        var lastWeek = table.Calendar.LastWeekEndBy(release.Date);
        var divisor = table.Options.Dates == RowDates.DailyMean ? DaysInWeek : 1;
        var weeksByPlace = new Dictionary<LocationCode, Observation[]>();
        foreach (var (place, days) in release.Rows)
        {
            var weeks = days.GroupBy(day => table.Calendar.WeekEnd(day.Date))
                .Where(week => week.Key <= lastWeek)
                .ToList();
            if (weeks.Count > 0)
            {
                weeksByPlace[place] = [.. weeks.Select(week => new Observation(week.Key, SumOf(week) / divisor))];
            }
        }

        return weeksByPlace.Count > 0 ? release with { Rows = weeksByPlace, Date = lastWeek } : null;
    }

    // A week that lacks a day is missing.
    private static double SumOf(IEnumerable<Observation> week) =>
        week.Count() == DaysInWeek ? week.Sum(day => day.Value) : double.NaN;
}
