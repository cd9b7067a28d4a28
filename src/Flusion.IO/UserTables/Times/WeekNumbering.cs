namespace Flusion.IO.UserTables;

/// <summary>Finds the calendar in which a table numbers its weeks, and gives each its last day.</summary>
internal sealed class WeekNumbering
{
    public const int LeapWeek = 53;

    private readonly HashSet<EpiWeek> listed;
    private readonly EpiCalendar calendar;

    // Where a table has its weeks 53 in other years than the calendar: the weeks by which each year is moved.
    private readonly Dictionary<int, int>? weeksMoved;

    /// <param name="table">The table, whose title and other columns may show the publisher.</param>
    /// <param name="columns">The columns that hold the weeks.</param>
    /// <param name="weeks">Those for which the table has values.</param>
    /// <param name="lastDay">The last day of a week, if the user or the cells say it.</param>
    public WeekNumbering(
        CellTable table,
        IReadOnlyList<CellColumn> columns,
        IEnumerable<EpiWeek> weeks,
        DayOfWeek? lastDay
    )
    {
        listed = [.. weeks];
        if (lastDay is null)
        {
            var verdict = Weigh(table, columns);
            calendar = verdict.Best;
            var chosen = calendar == EpiCalendar.Iso ? new Message("iso-weeks") : new Message("mmwr-weeks");
            Assumptions.Add(verdict.ToDecision(chosen));
        }
        else
        {
            calendar = new EpiCalendar(lastDay.Value);
        }

        weeksMoved = Fits(calendar) ? null : MovesThatCloseUp();
        if (weeksMoved is not null)
        {
            Assumptions.Add(new Decision(new Message("weeks-counted-back"), null));
        }
    }

    public List<Decision> Assumptions { get; } = [];

    /// <summary>Null for a week 53 that has no place.</summary>
    public DateOnly? EndOf(EpiWeek week)
    {
        if (weeksMoved is not null && weeksMoved.TryGetValue(week.Year, out var moved))
        {
            var first = calendar.WeekEnd(week with { Week = 1 });
            var hasPlace = week.Week < LeapWeek || listed.Contains(week);
            return hasPlace ? first.AddDays(RowTimes.DaysInWeek * (week.Week - 1 + moved)) : null;
        }

        return Placed(week, calendar) is { } placed ? calendar.WeekEnd(placed) : null;
    }

    private static bool NamesUsStates(CellColumn column)
    {
        // Georgia is a country too, and the codes of states are those of many other places.
        const int LongestCode = 3;
        var states = column.Cells.Take(UnitedStates.Geography.Locations.Count).ToList();
        var named = states.Count(cell =>
            cell.Text.Length > LongestCode && !cell.HasNumber && UnitedStates.Geography.Find(cell.Text) is not null
        );
        return named > 1 && 2 * named > states.Count;
    }

    /// <summary>A week 53 that is dated by the calendar year of its last days belongs to the year before.</summary>
    private EpiWeek? Placed(EpiWeek week, EpiCalendar candidate)
    {
        if (candidate.Exists(week))
        {
            return week;
        }

        var yearBefore = week with { Year = week.Year - 1 };
        var yearEnded = listed.Contains(week with { Week = LeapWeek - 1 });
        var fillsHole = !listed.Contains(yearBefore) && listed.Contains(yearBefore with { Week = LeapWeek - 1 });
        return candidate.Exists(yearBefore) && fillsHole && !yearEnded && listed.Contains(week) ? yearBefore : null;
    }

    private bool Fits(EpiCalendar candidate) => listed.All(week => Placed(week, candidate) is not null);

    private bool LeavesHole(EpiCalendar candidate) =>
        listed.Any(week =>
            week.Week == LeapWeek - 1
            && listed.Contains(new EpiWeek(week.Year + 1, 1))
            && candidate.WeeksIn(week.Year) == LeapWeek
            && !listed.Contains(week with { Week = LeapWeek })
        );

    private Verdict<EpiCalendar> Weigh(CellTable table, IReadOnlyList<CellColumn> columns)
    {
        var readings = new Readings<EpiCalendar>();
        readings.Add(EpiCalendar.Iso, TableChoices.For(EpiCalendar.Iso));
        readings.Add(EpiCalendar.Mmwr, TableChoices.For(EpiCalendar.Mmwr));

        // The two calendars give a 53rd week to different years.
        if (Fits(EpiCalendar.Iso) != Fits(EpiCalendar.Mmwr))
        {
            readings.Favour(Ground.Content, Fits, new Message("shown-by-week-53"));
            return readings.Weigh();
        }

        var names = string.Join(' ', columns.Select(column => column.Name));
        var byName = new Message("shown-by-name", ("name", columns[^1].Shown));
        if (NameHints.IsoWeeks.IsIn(names) || NameHints.SaturdayWeeks.IsIn(names))
        {
            readings.Favour(Ground.Name, NameHints.IsoWeeks.IsIn(names) ? EpiCalendar.Iso : EpiCalendar.Mmwr, byName);
        }

        var texts = table.Columns.Select(column => column.FullName).Append(table.Title);
        if (texts.Any(NameHints.SaturdayPublishers.IsIn))
        {
            readings.Favour(Ground.Name, EpiCalendar.Mmwr, new Message("shown-by-publisher"));
        }

        if (LeavesHole(EpiCalendar.Iso) != LeavesHole(EpiCalendar.Mmwr))
        {
            readings.Favour(Ground.Convention, candidate => !LeavesHole(candidate), new Message("shown-by-week-53"));
        }

        // 2024-W05 is the notation of ISO 8601.
        var isIsoNotation = columns[^1].Cells.Any(cell => cell.Text.Contains("-W", StringComparison.Ordinal));
        if (!isIsoNotation && table.Columns.Any(NamesUsStates))
        {
            readings.Favour(Ground.Convention, EpiCalendar.Mmwr, new Message("shown-by-us-states"));
        }

        readings.Favour(Ground.Convention, EpiCalendar.Iso);
        return readings.Weigh();
    }

    /// <summary>
    /// Counts the weeks back from the newest year, with a week 53 wherever the table has one. Null if that would move a
    /// year by more than a week, as it does where every year ends with a part of a week that is numbered 53.
    /// </summary>
    private Dictionary<int, int>? MovesThatCloseUp()
    {
        var newest = listed.Max(week => week.Year);
        var moves = new Dictionary<int, int> { [newest] = 0 };
        for (var year = newest - 1; year >= listed.Min(week => week.Year); year--)
        {
            var weeks = listed.Contains(new EpiWeek(year, LeapWeek)) ? LeapWeek : LeapWeek - 1;
            moves[year] = moves[year + 1] + calendar.WeeksIn(year) - weeks;
        }

        var leapYears = listed.Where(week => week.Week == LeapWeek).Select(week => week.Year).ToHashSet();
        var areRare = !leapYears.Any(year => leapYears.Contains(year + 1));
        return areRare && moves.Values.All(weeks => Math.Abs(weeks) <= 1) ? moves : null;
    }
}
