namespace Flusion.IO.UserTables;

/// <summary>
/// Turns days into whole weeks or months. A period that has only begun is left out, never read as a fall.
/// </summary>
internal static class DaySums
{
    public const DayOfWeek UsualWeekEnd = DayOfWeek.Saturday;

    /// <summary>
    /// The weeks or months that reach from one day to another; the first and the last may reach further.
    /// </summary>
    public static Timeline Covering(Period period, DayOfWeek weekEnd, DateOnly first, DateOnly last) =>
        PeriodAxis.Calendar(period, period == Period.Week ? new EpiCalendar(weekEnd).WeekEnd(first) : first, last);

    public static SeriesGrid Of(SeriesGrid days, Period period, TableShape shape, ValueMeaning meaning, ReadingLog log)
    {
        var first = days.Timeline.Ends[0];
        var last = days.Timeline.Ends[^1];
        var periods = Covering(period, shape.WeekEnds ?? UsualWeekEnd, first, last);
        var closed = ClosedWeekdays(days);
        var series = new List<GridSeries>();
        foreach (var each in days.Series)
        {
            var values = new double[periods.Count];
            for (var index = 0; index < values.Length; index++)
            {
                values[index] = ValueOf(each.Values, first, periods, index, closed, meaning);
            }

            series.Add(each with { Values = values });
        }

        var verb = meaning == ValueMeaning.Level ? "averaged over" : "summed to";
        var otherwise = meaning switch
        {
            ValueMeaning.Level => "; to sum them pass --values new",
            ValueMeaning.New => "; for levels such as occupied beds pass --values level",
            _ => "",
        };
        log.Notes.Add($"Days are {verb} {Describe(periods)}{otherwise}. For daily forecasts pass --period day.");
        if (meaning == ValueMeaning.New && shape.Values is null && AreTooSmoothForCounts(days))
        {
            log.Warnings.Add(
                "The days vary less than counts of new cases do. If they are patients on each day, or sums of the "
                    + "last days, pass --values level, so that they are averaged and not summed."
            );
        }

        if (closed.Count > 0)
        {
            log.Notes.Add(
                $"The table never has a value on a {Wording.List(closed.Order())}, "
                    + $"so the other days make up the {periods.Noun}."
            );
        }

        var isUnfinished = Enumerable
            .Range(1, periods.Ends[^1].DayNumber - last.DayNumber)
            .Any(ahead => !closed.Contains(last.AddDays(ahead).DayOfWeek));
        if (isUnfinished)
        {
            log.Notes.Add(UnfinishedNote(periods, last));
        }

        return new SeriesGrid(periods, series);
    }

    /// <summary>"weeks that end on Saturday", or "months".</summary>
    public static string Describe(Timeline periods) =>
        periods.Period == Period.Week ? $"weeks that end on {periods.Ends[0].DayOfWeek}" : $"{periods.Noun}s";

    public static string UnfinishedNote(Timeline periods, DateOnly lastDay) =>
        $"The {periods.Noun} that ends on {periods.Ends[^1].Iso()} is unfinished and left out: "
        + $"the table ends on {lastDay.Iso()}.";

    /// <summary>
    /// The second difference of Poisson counts has a variance of six times their mean, so its square, divided by that,
    /// has a median of 0.45.
    /// </summary>
    private static bool AreTooSmoothForCounts(SeriesGrid days)
    {
        var ratios = new List<double>();
        foreach (var values in days.Series.Take(200).Select(series => series.Values))
        {
            for (var day = 1; day < values.Length - 1; day++)
            {
                var bend = values[day - 1] - (2 * values[day]) + values[day + 1];
                if (values[day] >= 20 && double.IsFinite(bend))
                {
                    ratios.Add(bend * bend / (6 * values[day]));
                }
            }
        }

        return ratios.Count >= 50 && SampleQuantile.Of(ratios, 0.5) < 0.2;
    }

    private static double ValueOf(
        double[] days,
        DateOnly firstDay,
        Timeline periods,
        int index,
        HashSet<DayOfWeek> closed,
        ValueMeaning meaning
    )
    {
        var sum = 0.0;
        var known = 0;
        var open = 0;
        var newest = double.NaN;
        for (var day = periods.EndOf(index - 1).AddDays(1); day <= periods.Ends[index]; day = day.AddDays(1))
        {
            if (closed.Contains(day.DayOfWeek))
            {
                continue;
            }

            var position = day.DayNumber - firstDay.DayNumber;
            if (position >= days.Length)
            {
                return double.NaN;
            }

            newest = position >= 0 ? days[position] : double.NaN;
            open++;
            known += double.IsNaN(newest) ? 0 : 1;
            sum += double.IsNaN(newest) ? 0 : newest;
        }

        return meaning switch
        {
            ValueMeaning.Cumulative => newest,
            ValueMeaning.Level => 2 * known > open ? sum / known : double.NaN,
            _ => known == open ? sum : double.NaN,
        };
    }

    /// <summary>
    /// The days of the week on which a table of several weeks never has a value, such as a clinic's Sunday.
    /// </summary>
    private static HashSet<DayOfWeek> ClosedWeekdays(SeriesGrid days)
    {
        var closed = days.Timeline.Count >= 21 ? Enum.GetValues<DayOfWeek>().ToHashSet() : [];
        foreach (var series in days.Series)
        {
            for (var day = 0; day < series.Values.Length && closed.Count > 0; day++)
            {
                if (!double.IsNaN(series.Values[day]))
                {
                    closed.Remove(days.Timeline.Ends[day].DayOfWeek);
                }
            }
        }

        return closed;
    }
}
