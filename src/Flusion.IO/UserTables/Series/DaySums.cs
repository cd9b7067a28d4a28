using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Turns days into whole weeks or months. A period that has only begun is left out, never read as a fall.
/// </summary>
internal static class DaySums
{
    public const DayOfWeek UsualWeekEnd = DayOfWeek.Saturday;

    // Losing more than this share of a series' periods for want of a day is worth a warning.
    private const double MostLost = 0.25;

    /// <summary>
    /// The weeks or months that reach from one day to another; the first and the last may reach further.
    /// </summary>
    public static Timeline Covering(Period period, DayOfWeek weekEnd, DateOnly first, DateOnly last) =>
        Timeline.Covering(period, period == Period.Week ? new EpiCalendar(weekEnd).WeekEnd(first) : first, last);

    /// <summary>Weekly series among daily ones keep their own dates, so weeks end on their day.</summary>
    public static DayOfWeek WeekEndFor(SeriesGrid days)
    {
        var weekly = days.Series.Where(series =>
            new ClosedDays(series.Values).IsWeekly && series.Values.Any(value => value > AbsentRows.SmallCount)
        );
        var weekdays = weekly.Select(series =>
            days.Timeline.Ends[Array.FindIndex(series.Values, double.IsFinite)].DayOfWeek
        );
        return weekdays.Distinct().ToList() is [var only] ? only : UsualWeekEnd;
    }

    /// <summary>
    /// Counts are summed and levels averaged. A running total gives its value at the end of each period.
    /// </summary>
    public static SeriesGrid Of(SeriesGrid days, Period period, DayOfWeek weekEnd, ReadingLog log)
    {
        var first = days.Timeline.Ends[0];
        var last = days.Timeline.Ends[^1];
        var periods = Covering(period, weekEnd, first, last);
        var spans = new List<DaySpan>();
        for (var index = 0; index < periods.Count; index++)
        {
            spans.Add(
                new DaySpan(
                    periods.EndOf(index - 1).DayNumber + 1 - first.DayNumber,
                    periods.Ends[index].DayNumber - first.DayNumber
                )
            );
        }

        var totals = new RunningTotals(days.Timeline);
        var closedOn = new SortedSet<DayOfWeek>();
        var grid = days.Map(series =>
        {
            var closed = new ClosedDays(series.Values);
            var values = series.Meaning == ValueMeaning.Cumulative ? totals.Mended(series) : series.Values;
            closedOn.UnionWith(
                Enumerable.Range(0, values.Length).Where(closed.Contains).Select(day => first.AddDays(day).DayOfWeek)
            );
            return [.. spans.Select(span => ValueOf(values, span, closed, series.Meaning))];
        }) with
        {
            Timeline = periods,
        };

        TellHow(grid, log);
        totals.Tell(log);
        log.Remark(
            closedOn.Count == 0
                ? null
                : new Message("closed-days", ("days", closedOn.Select(TableChoices.Noun).ToList()), ("period", period))
        );
        var isUnfinished = periods.Ends[^1] > last && grid.Series.All(series => double.IsNaN(series.Values[^1]));
        log.Remark(isUnfinished ? Unfinished(period, periods.Ends[^1], last) : null);
        WarnOfLostValues(days, grid, spans.FindAll(span => span.Last < days.Timeline.Count), log);
        if (!isUnfinished || spans[^1].First < 1)
        {
            return grid;
        }

        return grid with
        {
            Series =
            [
                .. grid.Series.Zip(days.Series, (sums, own) => sums with { SoFar = CountFrom(own, spans[^1].First) }),
            ],
            Unfinished = (periods.EndOf(periods.Count - 2), days.Timeline.Count - spans[^1].First),
        };
    }

    /// <summary>"weeks that end on Saturday", or "months".</summary>
    public static Message Describe(Timeline periods) =>
        periods.Period == Period.Week
            ? new Message("weeks-ending-on", ("day", periods.Ends[0].DayOfWeek.Noun()))
            : new Message("months");

    public static Message Unfinished(Period period, DateOnly end, DateOnly lastDay) =>
        new Message("unfinished-period", ("period", period), ("end", end), ("last", lastDay));

    private static double? CountFrom(GridSeries days, int first)
    {
        var known = days.Values.Skip(first).Where(double.IsFinite).ToList();
        var count = days.Meaning == ValueMeaning.New ? known.Sum() : known.LastOrDefault() - days.Values[first - 1];
        return days.Measure == Measure.Count && known.Count > 0 && count >= 0 ? count : null;
    }

    private static void TellHow(SeriesGrid grid, ReadingLog log)
    {
        var periods = ("periods", (object?)Describe(grid.Timeline));
        var meanings = grid.Series.Select(series => series.Meaning).Distinct().ToList();
        var daily = TableChoices.For(Period.Day);
        log.Decisions.Add(
            meanings switch
            {
                [ValueMeaning.New] => new Decision(
                    new Message("days-summed", periods),
                    null,
                    TableChoices.For(ValueMeaning.Level),
                    daily
                ),
                [ValueMeaning.Level] => new Decision(
                    new Message("days-averaged", periods),
                    null,
                    TableChoices.For(ValueMeaning.New),
                    daily
                ),
                _ when meanings.Contains(ValueMeaning.Level) => new Decision(
                    new Message("days-summed-or-averaged", periods),
                    null,
                    daily
                ),
                _ => new Decision(new Message("days-summed", periods), null, daily),
            }
        );
    }

    /// <summary>Warns where the days that a series has are lost, since others of their period are missing.</summary>
    private static void WarnOfLostValues(SeriesGrid days, SeriesGrid periods, List<DaySpan> finished, ReadingLog log)
    {
        var names = new List<string>();
        var newest = DateOnly.MinValue;
        foreach (
            var (own, sums) in days.Series.Zip(periods.Series).Where(pair => pair.First.Meaning == ValueMeaning.New)
        )
        {
            var withValues = Enumerable
                .Range(0, finished.Count)
                .Where(index => finished[index].First >= 0 && finished[index].In(own.Values).Any(value => value > 0))
                .ToList();
            var lost = withValues.FindAll(index => double.IsNaN(sums.Values[index]));
            if (
                lost.Count > 0
                && (
                    lost[^1] > Array.FindLastIndex(sums.Values, double.IsFinite)
                    || lost.Count > MostLost * withValues.Count + 1
                )
            )
            {
                names.Add(CellText.Shown(own.Name));
                newest = periods.Timeline.Ends[lost[^1]] > newest ? periods.Timeline.Ends[lost[^1]] : newest;
            }
        }

        if (names.Count > 0)
        {
            var lost = new Message(
                "values-lost",
                ("series", names),
                ("period", periods.Timeline.Period),
                ("newest", newest)
            );
            log.Warn(new Decision(lost, null, TableChoices.For(AbsentMeaning.Zero)));
        }
    }

    private static double ValueOf(double[] days, DaySpan span, ClosedDays closed, ValueMeaning meaning)
    {
        var sum = 0.0;
        var known = 0;
        var open = 0;
        var newest = double.NaN;
        for (var day = span.First; day <= span.Last; day++)
        {
            if (closed.Contains(day))
            {
                continue;
            }

            if (day >= days.Length)
            {
                return double.NaN;
            }

            newest = day >= 0 ? days[day] : double.NaN;
            open++;
            known += double.IsNaN(newest) ? 0 : 1;
            sum += double.IsNaN(newest) ? 0 : newest;
        }

        return meaning switch
        {
            ValueMeaning.Cumulative => newest,
            ValueMeaning.Level => 2 * known > open || span.First >= 0 ? sum / known : double.NaN,
            _ => known == open && open > 0 ? sum : double.NaN,
        };
    }

    /// <summary>The days of one period, as indices of the daily series. They may lie outside it.</summary>
    private readonly record struct DaySpan(int First, int Last)
    {
        public ArraySegment<double> In(double[] days) => new(days, First, Last - First + 1);
    }
}
