using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Which of a table's columns date its rows.</summary>
/// <param name="Event">When the cases happened.</param>
/// <param name="Later">Other dates that may say when a row became known, the likeliest only.</param>
/// <param name="Columns">Every column that holds a time, chosen or not.</param>
internal sealed record TimeChoice(RowTimes Event, IReadOnlyList<RowTimes> Later, IReadOnlySet<CellColumn> Columns)
{
    // Two times name the same periods if all but this share of their dates pair off, which allows for a mistyped date,
    // and for ISO weeks beside MMWR weeks.
    private const double MostUnpaired = 0.1;

    // The few cases that are reported before their onset are typing errors.
    private const double LeastShareLater = 0.95;

    // A date that most cases lack, such as that of admission, cannot say when they became known.
    private const double LeastShareWithReport = 0.8;

    /// <summary>The other ways to date the rows, which a user may choose.</summary>
    public IReadOnlyList<Choice> Alternatives { get; init; } = [];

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
            : Named(table, all, shape.ReportDate, "report_date");
        var independent = Independent([.. all.Where(times => times != report)]);
        var chosen = shape.DateColumn is null
            ? EventAmong(table, independent.Count > 0 ? independent : all)
            : Named(table, all, shape.DateColumn, "date_column");
        var later = shape.ReportDate is null ? LaterThan(chosen, independent) : [];
        var position = chosen.Numbered is null ? DatePositions.Weigh(table, chosen, all) : null;
        var columns = all.SelectMany(times => times.Columns).ToHashSet();
        return new TimeChoice(chosen with { Position = position }, report is null ? later : [report], columns)
        {
            Alternatives =
            [
                .. all.Where(times => times != chosen && times.Groups.Count > 1).Select(TableChoices.DateColumn),
            ],
        };
    }

    private static List<RowTimes> Candidates(CellTable table, TableShape shape, TextOptions text)
    {
        var values = table.NamesIn([.. shape.Value, .. shape.Using]).Select(table.Find).ToHashSet();
        var possible = table
            .Columns.SkipLast(table.IsStacked ? 1 : 0)
            .Where(column => !values.Contains(column))
            .ToList();
        var found = new List<RowTimes>();
        foreach (var column in possible)
        {
            var times = DateColumn.Read(table, column, text)
                ?? NumberedPeriods.InOneColumn(table, column, shape)
                ?? UnixTimes.Read(column);
            if (times is not null)
            {
                found.Add(times);
            }
        }

        var withYears = YearColumns.Find(table, [.. possible.Except(found.Select(times => times.Column))], shape);

        // Beside a column of dates, only a name can show that small numbers are weeks and not counts.
        var hasDates = found.Exists(times => times.Groups.Count > 1);
        found.AddRange(withYears.Where(times => !hasDates || NameHints.IsTimePart(times.Column.Name)));
        return found.FindAll(times => times.DatedRows > 0);
    }

    private static RowTimes Named(CellTable table, List<RowTimes> all, string name, string setting)
    {
        var column = table.Require(name, setting);
        if (all.Find(times => times.Column == column) is { } named)
        {
            return named;
        }

        var row = Math.Max(0, Array.FindIndex(column.Codes, code => !column.Cells[code].IsEmpty));
        var wrong = new Message("not-a-date-column", ("cell", column.Describe(row)), ("setting", new Setting(setting)));
        throw new InputException(wrong.At(table.WhereIs(row)));
    }

    /// <summary>
    /// Leaves out the times that only follow another, such as the month of a date or the end of a week.
    /// </summary>
    private static List<RowTimes> Independent(List<RowTimes> all)
    {
        var kept = new List<RowTimes>();
        foreach (var times in all.OrderBy(PreferenceFor))
        {
            var followsFiner = all.Exists(other =>
                IsFiner(other, times) && Follows(times, other) && MayReplace(other, times)
            );
            if (!followsFiner && !kept.Exists(other => Follows(times, other)))
            {
                kept.Add(times);
            }
        }

        return kept;
    }

    private static bool IsFiner(RowTimes times, RowTimes other) =>
        times.Groups.Count > (1 + MostUnpaired) * other.Groups.Count;

    /// <summary>A day of report is finer than a week of onset, but does not say the same.</summary>
    private static bool MayReplace(RowTimes finer, RowTimes coarser) =>
        PreferenceFor(finer) switch
        {
            Preference.Unrelated => PreferenceFor(coarser) == Preference.Unrelated,
            Preference.Report => PreferenceFor(coarser) != Preference.OnsetOrEnd,
            _ => true,
        };

    private static bool Follows(RowTimes times, RowTimes other) =>
        other.Groups.Determines(times.Groups) && !IsDelayed(times, other) && !IsDelayed(other, times);

    /// <summary>In a short list, each onset may have one report date by chance, but the delays differ.</summary>
    private static bool IsDelayed(RowTimes report, RowTimes onset) =>
        NameHints.Report.IsIn(report.Name)
        && report.Numbered is null
        && report.Groups.Count > 1
        && report.Days.Zip(onset.Days, (later, earlier) => later - earlier).Distinct().Skip(1).Any();

    private static Preference PreferenceFor(RowTimes times)
    {
        if (NameHints.OtherEvent.IsIn(times.Name) || NameHints.Version.IsIn(times.Name))
        {
            return Preference.Unrelated;
        }

        if (NameHints.Onset.IsIn(times.Name) || NameHints.End.IsIn(times.Name))
        {
            return Preference.OnsetOrEnd;
        }

        if (times.Numbered is null && NameHints.Start.IsIn(times.Name))
        {
            return Preference.Start;
        }

        if (NameHints.Report.IsIn(times.Name))
        {
            return Preference.Report;
        }

        return times.Numbered is null ? Preference.Date : Preference.Numbered;
    }

    private static RowTimes EventAmong(CellTable table, List<RowTimes> independent)
    {
        var readings = new Readings<RowTimes>();
        independent.ForEach(times => readings.Add(times, TableChoices.DateColumn(times)));
        readings.RuleOut(times => times.Groups.Count == 1);
        readings.Favour(Ground.Name, times => PreferenceFor(times) != Preference.Unrelated);
        readings.Favour(Ground.Name, times => NameHints.Onset.IsIn(times.Name));
        readings.Favour(Ground.Name, times => !NameHints.Report.IsIn(times.Name));
        readings.Favour(Ground.Convention, times => 2 * times.DatedRows > table.RowCount);

        // Of two that name the same periods, the preferred one; and of two that do not, the earlier.
        foreach (var (index, times) in independent.Index())
        {
            var before = independent.Take(index).ToList();
            readings.Favour(Ground.Convention, each =>
                each != times || !before.Exists(other => AreAlike(times, other))
            );
        }

        var related = independent.FindAll(times => PreferenceFor(times) < Preference.Report && times.Groups.Count > 1);
        var pair = related.Count == 2 ? related : independent;
        if (pair is [var first, var second] && IsLater(first, second) != IsLater(second, first))
        {
            readings.Favour(Ground.Convention, IsLater(second, first) ? first : second);
        }

        var verdict = readings.Weigh();
        var columns = CellTable.Shown(independent.Select(times => times.Column));
        return verdict.IsClear
            ? verdict.Best
            : throw verdict.Ask(new Message("which-date-column", ("columns", columns)).At(table.Where));
    }

    private static bool AreAlike(RowTimes times, RowTimes other)
    {
        var fewer = Math.Min(times.Groups.Count, other.Groups.Count);
        return times.Groups.And(other.Groups).Count <= fewer + Math.Max(1, MostUnpaired * fewer);
    }

    private static List<RowTimes> LaterThan(RowTimes chosen, List<RowTimes> independent)
    {
        var later = independent.FindAll(times =>
            times != chosen
            && !Follows(times, chosen)
            && (SaysWhenKnown(times) || !AreAlike(times, chosen))
            && IsLater(times, chosen)
            && times.DatedRows >= LeastShareWithReport * chosen.DatedRows
            && !NameHints.OtherEvent.IsIn(times.Name)
        );
        return later.FindAll(SaysWhenKnown) is [_, ..] named ? named : later;
    }

    private static bool SaysWhenKnown(RowTimes times) =>
        NameHints.Report.IsIn(times.Name) || NameHints.Version.IsIn(times.Name);

    /// <summary>Whether nearly every row that has both dates has this one on or after the other.</summary>
    private static bool IsLater(RowTimes times, RowTimes other)
    {
        // A week or a month may be dated by its last day, so a day within it counts as no earlier.
        var slack = Math.Max(0, DaysNamedBy(other) - DaysNamedBy(times));
        var both = 0;
        var later = 0;
        for (var row = 0; row < times.Days.Length; row++)
        {
            if (times.Days[row] != RowTimes.Undated && other.Days[row] != RowTimes.Undated)
            {
                both++;
                later += times.Days[row] + slack >= other.Days[row] ? 1 : 0;
            }
        }

        return later >= LeastShareLater * both;
    }

    private static int DaysNamedBy(RowTimes times) =>
        Spacing.LongestDays(times.Numbered ?? Spacing.OfCases(times.DistinctDays()));

    /// <summary>Among times that say the same, the best first.</summary>
    private enum Preference
    {
        OnsetOrEnd,
        Start,
        Date,
        Numbered,
        Report,
        Unrelated,
    }
}
