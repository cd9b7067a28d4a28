using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Which of a table's columns date its rows.</summary>
/// <param name="Event">When the cases happened.</param>
/// <param name="Later">Other dates that may say when a row became known, the likeliest only.</param>
/// <param name="Columns">Every column that holds a time, chosen or not.</param>
internal sealed record TimeChoice(RowTimes Event, IReadOnlyList<RowTimes> Later, IReadOnlySet<CellColumn> Columns)
{
    /// <summary>Null if no column dates the rows.</summary>
    public static TimeChoice? Find(CellTable table, TableShape shape, TextOptions text)
    {
        var all = Candidates(table, shape, text);
        if (all.Count == 0)
        {
            return null;
        }

        PeriodLengths.RefuseMixed(table, all);
        var report = shape.ReportDate is null or TableShape.None
            ? null
            : Named(table, all, shape.ReportDate, "--report-date");
        var independent = Independent([.. all.Where(times => times != report)]);
        var chosen = shape.DateColumn is null
            ? EventAmong(table, independent.Count > 0 ? independent : all)
            : Named(table, all, shape.DateColumn, "--date-column");
        var later = shape.ReportDate is null ? LaterThan(chosen, independent) : [];
        return new TimeChoice(
            chosen,
            report is null ? later : [report],
            all.SelectMany(times => times.Columns).ToHashSet()
        );
    }

    private static List<RowTimes> Candidates(CellTable table, TableShape shape, TextOptions text)
    {
        var found = new List<RowTimes>();
        var values = shape.Value.Select(table.Find).ToHashSet();
        foreach (var column in table.Columns.Where(column => !values.Contains(column)))
        {
            var times = DateColumn.Read(table, column, text)
                ?? NumberedPeriods.InOneColumn(table, column, shape)
                ?? UnixTimes.Read(column);
            if (times is not null)
            {
                found.Add(times);
            }
        }

        var rest = table.Columns.Except(found.Select(times => times.Column)).Where(column => !values.Contains(column));
        var withYears = YearColumns.Find(table with { Columns = [.. rest] }, shape);

        // Beside a column of dates, only a name can show that small numbers are weeks and not counts.
        var hasDates = found.Exists(times => times.Groups.Count > 1);
        found.AddRange(withYears.Where(times => !hasDates || NameHints.IsTimePart(times.Column.Name)));
        return found;
    }

    private static RowTimes Named(CellTable table, List<RowTimes> all, string name, string option)
    {
        var column = table.Require(name, option);
        if (all.Find(times => times.Column == column) is { } named)
        {
            return named;
        }

        var row = Math.Max(0, Array.FindIndex(column.Codes, code => !column.Cells[code].IsEmpty));
        var wayOut = $"Give {option} a column of dates, such as 2024-01-31, of weeks or of months.";
        throw table.Fault(column, row, "is not a date.", wayOut);
    }

    /// <summary>
    /// Leaves out the times that only follow another, such as the month of a date or the end of a week.
    /// </summary>
    private static List<RowTimes> Independent(List<RowTimes> all)
    {
        var kept = new List<RowTimes>();
        foreach (var times in all.OrderBy(Rank))
        {
            var followsFiner = all.Exists(other =>
                other.Groups.Count > 1.1 * times.Groups.Count && Follows(times, other) && Rank(other) <= Rank(times) + 3
            );
            if (!followsFiner && !kept.Exists(other => Follows(times, other)))
            {
                kept.Add(times);
            }
        }

        return kept;
    }

    private static bool Follows(RowTimes times, RowTimes other) =>
        other.Groups.Determines(times.Groups) && !IsDelayed(times, other) && !IsDelayed(other, times);

    /// <summary>In a short list, each onset may have one report date by chance, but the delays differ.</summary>
    private static bool IsDelayed(RowTimes report, RowTimes onset) =>
        NameHints.Report.IsIn(report.Name)
        && report.Numbered is null
        && report.Groups.Count > 1
        && report.Days.Zip(onset.Days, (later, earlier) => later - earlier).Distinct().Skip(1).Any();

    /// <summary>Lower is better, among times that say the same.</summary>
    private static int Rank(RowTimes times)
    {
        if (NameHints.OtherEvent.IsIn(times.Name) || NameHints.Version.IsIn(times.Name))
        {
            return 9;
        }

        if (NameHints.Onset.IsIn(times.Name) || NameHints.End.IsIn(times.Name))
        {
            return 0;
        }

        if (times.Numbered is not null)
        {
            return NameHints.Report.IsIn(times.Name) ? 4 : 3;
        }

        if (NameHints.Start.IsIn(times.Name))
        {
            return 1;
        }

        return NameHints.Report.IsIn(times.Name) ? 4 : 2;
    }

    private static RowTimes EventAmong(CellTable table, List<RowTimes> independent)
    {
        var likely = Prefer(independent, times => times.Groups.Count > 1);
        likely = Prefer(likely, times => !NameHints.OtherEvent.IsIn(times.Name) && !NameHints.Version.IsIn(times.Name));
        likely = Prefer(likely, times => NameHints.Onset.IsIn(times.Name));
        likely = Prefer(likely, times => !NameHints.Report.IsIn(times.Name));
        likely = Prefer(likely, times => 2 * times.DatedRows > table.RowCount);
        if (likely.TrueForAll(times => AreAlike(times, likely[0])))
        {
            return likely[0];
        }

        if (likely.Count == 2 && IsLater(likely[0], likely[1]) != IsLater(likely[1], likely[0]))
        {
            return IsLater(likely[1], likely[0]) ? likely[0] : likely[1];
        }

        throw new InputException(
            table.Where,
            $"the rows can be dated by {CellTable.Describe(likely.Select(times => times.Column))}.",
            $"Choose one, as in --date-column {CellText.Shown(likely[0].Name)}."
        );
    }

    /// <summary>Whether two times name the same periods but for a few rows, as ISO and MMWR weeks do.</summary>
    private static bool AreAlike(RowTimes times, RowTimes other) =>
        times.Groups.And(other.Groups).Count <= 1.05 * other.Groups.Count;

    private static List<RowTimes> LaterThan(RowTimes chosen, List<RowTimes> independent)
    {
        var later = independent.FindAll(times =>
            times != chosen
            && !Follows(times, chosen)
            && IsLater(times, chosen)
            && times.DatedRows >= 0.8 * chosen.DatedRows
            && !NameHints.OtherEvent.IsIn(times.Name)
        );
        return Prefer(later, times => NameHints.Report.IsIn(times.Name) || NameHints.Version.IsIn(times.Name));
    }

    /// <summary>Whether nearly every row that has both dates has this one on or after the other.</summary>
    private static bool IsLater(RowTimes times, RowTimes other)
    {
        // A numbered week is dated by its last day, so a day within it counts as no earlier.
        var slack = other.Numbered is null || times.Numbered is not null ? 0 : 6;
        var both = times
            .Days.Zip(other.Days, (own, others) => (Own: own, Other: others))
            .Where(days => days is { Own: >= 0, Other: >= 0 })
            .ToList();
        return both.Count(days => days.Own + slack >= days.Other) >= 0.95 * both.Count;
    }

    private static List<RowTimes> Prefer(List<RowTimes> all, Predicate<RowTimes> isPreferred) =>
        all.FindAll(isPreferred) is [_, ..] preferred ? preferred : all;
}
