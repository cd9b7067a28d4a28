using System.Globalization;

namespace Flusion.IO.Tests.UserTables;

/// <summary>One of the ways in which publishers date their rows, drawn at random.</summary>
internal sealed class RandomTimes
{
    private readonly Random random;
    private readonly string format;

    /// <param name="random">The source of choices.</param>
    /// <param name="oneColumn">Whether a single cell must say all, as in a header.</param>
    /// <param name="weeksOnly">Whether the periods must be weeks.</param>
    public RandomTimes(Random random, bool oneColumn, bool weeksOnly)
    {
        this.random = random;
        Spelling[] inOneCell =
        [
            Spelling.LastDay,
            Spelling.YearWeek,
            Spelling.SundayWeeks,
            Spelling.Days,
            Spelling.Months,
        ];
        var kinds = (oneColumn ? inOneCell : [.. Enum.GetValues<Spelling>(), Spelling.Days]).Where(kind =>
            !weeksOnly || kind is not (Spelling.Days or Spelling.Months)
        );
        Kind = Pick([.. kinds]);
        format = Pick("yyyy-MM-dd", "yyyy-MM-dd", "dd.MM.yyyy", "dd/MM/yyyy", "M/d/yyyy", "d MMM yyyy");
        WeekEnd = Kind switch
        {
            Spelling.Days or Spelling.SundayWeeks or Spelling.MmwrNumbers => DayOfWeek.Saturday,
            Spelling.YearWeek or Spelling.IsoNumbers or Spelling.MondayBesideNumber => DayOfWeek.Sunday,
            _ => Pick(DayOfWeek.Saturday, DayOfWeek.Sunday, DayOfWeek.Friday),
        };
        Columns = ColumnsOf(new EpiCalendar(WeekEnd));
    }

    public enum Spelling
    {
        LastDay,
        FirstDay,
        BothDays,
        MondayBesideNumber,
        IsoNumbers,
        MmwrNumbers,
        YearWeek,
        SundayWeeks,
        Days,
        Months,
    }

    public Spelling Kind { get; }

    public DayOfWeek WeekEnd { get; }

    public Period Period => Kind == Spelling.Months ? Period.Month : Period.Week;

    /// <summary>Each gives its cell from the last day of a period.</summary>
    public (string Name, Func<DateOnly, string> Cell)[] Columns { get; }

    /// <summary>The same period in the year before or after, or the period before.</summary>
    public DateOnly Mistyped(DateOnly end) =>
        ((TimeStep)Period).Add(end, Period == Period.Week ? Pick(-52, 52, -1) : Pick(-12, 12, -1));

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private (string, Func<DateOnly, string>)[] ColumnsOf(EpiCalendar weeks)
    {
        string Last(DateOnly end) => end.ToString(format, CultureInfo.InvariantCulture);
        string First(DateOnly end) => Last(end.AddDays(-6));
        string Year(DateOnly end) => weeks.WeekOf(end).Year.Text();
        string Week(DateOnly end) => weeks.WeekOf(end).Week.Text();
        var month = Pick("yyyy-MM", "MMM yyyy", "yyyy-MM-01");
        var (start, finish) = Pick(("SDATE", "EDATE"), ("from", "to"), ("alku", "loppu"));
        return Kind switch
        {
            Spelling.LastDay => [(Pick("date", "week_ending", "Datum"), Last)],
            Spelling.FirstDay => [(Pick("week_start", "Week commencing", "fecha_inicio"), First)],
            Spelling.BothDays => [(start, First), (finish, Last)],
            Spelling.MondayBesideNumber => [("year", Year), (Pick("epiweek", "week"), Week), ("date", First)],
            Spelling.IsoNumbers => [(Pick("year", "Jahr"), Year), (Pick("week", "KW"), Week)],
            Spelling.MmwrNumbers => [("MMWR Year", Year), ("MMWR Week", Week)],
            Spelling.YearWeek => [("period", end => $"{Year(end)}-W{weeks.WeekOf(end).Week:00}")],
            Spelling.SundayWeeks => [("time_period", end => $"{Year(end)}SunW{Week(end)}")],
            Spelling.Days => [(Pick("date", "fecha"), Last)],
            _ => [("month", end => end.ToString(month, CultureInfo.InvariantCulture))],
        };
    }
}
