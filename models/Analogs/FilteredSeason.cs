namespace Flusion.Models.Analogs;

/// <summary>One season of one series. Weeks count from 0, the season's first.</summary>
internal sealed class FilteredSeason
{
    public const int Weeks = 53;

    /// <summary>The filter starts this long before the season, so that its first weeks have a trend.</summary>
    private const int WarmUpWeeks = 8;

    /// <summary>
    /// Where the data end, a curve is taken to fall by this factor each week, down to its season's lowest value.
    /// </summary>
    private const double FadePerWeek = 0.75;

    /// <summary>At this noise variance, half of the full smoothing applies.</summary>
    private const double HalfSmoothingVariance = 0.02;

    private readonly TimeSeries series;
    private readonly int firstIndex;
    private readonly int firstDayOfYear;
    private readonly CurveState?[] states = new CurveState?[Weeks];
    private readonly Lazy<double[]> course;

    public FilteredSeason(TimeSeries series, Season season, EpiCalendar calendar, CurveScale scale)
    {
        this.series = series;
        Scale = scale;
        firstIndex = series.IndexOf(calendar.WeekEnd(season, 1));
        firstDayOfYear = series.DateAt(firstIndex).DayNumber - new DateOnly(season.StartYear, 1, 1).DayNumber;
        course = new Lazy<double[]>(Smooth);

        var filter = new TrendFilter();
        var highest = double.NegativeInfinity;
        var total = 0.0;
        for (var week = -WarmUpWeeks; week < Weeks; week++)
        {
            var value = series[firstIndex + week];
            filter.Advance(scale.Apply(value), scale.NoiseVariance(Math.Max(0, value) / scale.TypicalPeak));
            if (week >= 0 && !double.IsNaN(value))
            {
                highest = Math.Max(highest, filter.Level);
                total += CurveScale.ShareOf(filter.Level);
                states[week] = new CurveState(filter.Level, filter.Growth, highest - filter.Level, Math.Log(1 + total));
            }
        }
    }

    public CurveScale Scale { get; }

    /// <summary>Tells each of a signal's curves of one season where the others stand.</summary>
    public static void Connect(IReadOnlyCollection<FilteredSeason> curves)
    {
        for (var week = 0; week < Weeks; week++)
        {
            var level = 0.0;
            var growth = 0.0;
            var count = 0;
            foreach (var curve in curves)
            {
                if (curve.states[week] is { } state)
                {
                    (level, growth, count) = (level + state.Level, growth + state.Growth, count + 1);
                }
            }

            foreach (var curve in curves)
            {
                curve.states[week] = curve.states[week] is { } state
                    ? state with
                    {
                        CommonLevel = level / count,
                        CommonGrowth = growth / count,
                    }
                    : null;
            }
        }
    }

    /// <summary>Null for a week without a value.</summary>
    public CurveState? StateAt(int week) => (uint)week < Weeks ? states[week] : null;

    public int WeekOf(DateOnly date) => series.IndexOf(date) - firstIndex;

    /// <summary>
    /// The time of year in weeks, with a fraction, since a numbered week falls on other dates each year.
    /// </summary>
    public double TimeOfYear(int week) => week + (firstDayOfYear / 7.0);

    /// <summary>
    /// What really happened in a week, with hindsight and most noise removed. It runs on into the next season.
    /// </summary>
    public double CourseAt(int week) => course.Value[Math.Min(week, course.Value.Length - 1)];

    private double[] Smooth()
    {
        var logs = Filled();
        var smooth = new double[logs.Length];
        for (var week = 0; week < logs.Length; week++)
        {
            var noise = Scale.NoiseVariance(CurveScale.ShareOf(logs[week]));
            var bend = logs[Math.Max(0, week - 1)] + logs[Math.Min(logs.Length - 1, week + 1)] - (2 * logs[week]);
            smooth[week] = logs[week] + (bend / 3 * noise / (noise + HalfSmoothingVariance));
        }

        return smooth;
    }

    // Gaps are bridged by straight lines.
    private double[] Filled()
    {
        var logs = new double[2 * Weeks];
        var previous = -1;
        var lowest = double.PositiveInfinity;
        for (var week = 0; week < logs.Length; week++)
        {
            logs[week] = Scale.Apply(series[firstIndex + week]);
            if (double.IsNaN(logs[week]))
            {
                continue;
            }

            for (var gap = previous + 1; gap < week; gap++)
            {
                logs[gap] =
                    previous < 0
                        ? logs[week]
                        : double.Lerp(logs[previous], logs[week], (gap - previous) / (double)(week - previous));
            }

            (previous, lowest) = (week, Math.Min(lowest, logs[week]));
        }

        for (var week = previous + 1; week < logs.Length; week++)
        {
            logs[week] = Math.Max(lowest, logs[week - 1] + Math.Log(FadePerWeek));
        }

        return logs;
    }
}
