namespace Flusion.IO.UserTables;

/// <summary>Series as they are forecast.</summary>
internal sealed record PreparedSeries(SeriesGrid Grid)
{
    /// <summary>With indices of the grid.</summary>
    public IReadOnlyList<TableRelease> Releases { get; init; } = [];
}

/// <summary>
/// Takes a table's values from how they are listed to how they are forecast. What each step decides on the newest
/// values holds for every earlier version too.
/// </summary>
/// <param name="listing">The values.</param>
/// <param name="shape">What the user said.</param>
/// <param name="today">If given, the period that this day falls in is unfinished.</param>
/// <param name="isBeside">Whether the values are a signal or a limit, which may be negative.</param>
internal sealed class Preparation(Listing listing, TableShape shape, DateOnly? today, bool isBeside = false)
{
    // A version is prepared with this many days before its own, which its first sums and differences need.
    private const int DaysOfContext = 100;

    // Dates further apart than this are quarters or years. Those more than three days apart leave no week whole.
    private const int LongestStepDays = 20;
    private const int LongestStepOfCounts = 3;

    private bool mayBeZeros;
    private DayOfWeek weekEnd;
    private SeriesSums? sums;

    public PreparedSeries Run(ReadingLog log)
    {
        var judged = new ValueKinds(listing, shape.Values, log) { MayAsk = !isBeside }.Assign();
        RefuseLongSteps(judged);
        mayBeZeros = AbsentPeriods.MayBeZeros(judged);
        weekEnd = shape.WeekEnds
            ?? (judged.Timeline.Period == Period.Day ? DaySums.WeekEndFor(judged) : DaySums.UsualWeekEnd);
        var grid = Prepare(judged, listing.IsListed, log, isNewest: true);
        if (grid.Timeline.Count == 0 && !isBeside)
        {
            throw NoValues(grid.Timeline.Period);
        }

        return new PreparedSeries(grid) { Releases = grid.Timeline.Count == 0 ? [] : Releases(judged, grid) };
    }

    private SeriesGrid Prepare(SeriesGrid grid, IReadOnlyList<bool[]> isListed, ReadingLog log, bool isNewest)
    {
        var mayBeUnfilled = shape.Absent != AbsentMeaning.Zero && !isBeside;
        grid = AbsentPeriods.Fill(grid, isListed, shape.Absent, mayBeZeros, log).Trimmed();
        if (grid.Timeline.Count == 0)
        {
            return grid;
        }

        var hasTotals = grid.Series.Any(series => series.Meaning == ValueMeaning.Cumulative);
        grid = mayBeUnfilled ? UnfilledPeriods.Cut(grid, log) : grid;
        grid = RunningTotals.Differenced(InWantedPeriods(grid, log));
        if (listing.KeptKeys < listing.Keys.Count)
        {
            sums ??= new SeriesSums(listing, grid, isBeside);
            grid = sums.AddUp(grid);
            log.Remark(new Message("added-up", ("columns", CellTable.Shown(listing.Keys.Skip(listing.KeptKeys)!))));
        }

        if (isBeside)
        {
            return grid.Trimmed();
        }

        if (isNewest)
        {
            Corrections.RefuseMany(grid, listing.Where);
        }

        // A running total that is carried on into the periods to come has zeros for differences.
        grid = Corrections.Settle(grid, log).Trimmed();
        return mayBeUnfilled && hasTotals ? UnfilledPeriods.Cut(grid, log) : grid;
    }

    private SeriesGrid InWantedPeriods(SeriesGrid grid, ReadingLog log)
    {
        var wanted = WantedPeriod.Of(grid.Timeline, shape, listing.Where);
        if (wanted != grid.Timeline.Period)
        {
            return DaySums.Of(grid, wanted, weekEnd, log);
        }

        var totals = new RunningTotals(grid.Timeline);
        grid = grid.Map(series => series.Meaning == ValueMeaning.Cumulative ? totals.Mended(series) : series.Values);
        totals.Tell(log);
        return today is { } day ? WithoutUnfinished(grid, day, log) : grid;
    }

    /// <summary>Leaves out the period that today is in, and the zeros that a template has for later ones.</summary>
    private static SeriesGrid WithoutUnfinished(SeriesGrid grid, DateOnly today, ReadingLog log)
    {
        var timeline = grid.Timeline;
        var finished = timeline.IndexOf(today.AddDays(1));
        var hasLaterValues = grid.Series.Any(series => series.Values.Skip(finished + 1).Any(value => value > 0));
        if (finished == 0 || finished == timeline.Count || hasLaterValues)
        {
            return grid;
        }

        log.Remark(new Message("unfinished-today", ("period", timeline.Period), ("end", timeline.Ends[finished])));
        var later = timeline.Count - finished - 1;
        log.Warn(later > 0 ? new Message("future-zeros", ("periods", timeline.Period.Count(later))) : null);
        double? SoFar(GridSeries series) =>
            series is { Meaning: ValueMeaning.New, Measure: Measure.Count } && series.Values[finished] >= 0
                ? series.Values[finished]
                : null;
        var withCounts = grid with
        {
            Series = [.. grid.Series.Select(series => series with { SoFar = SoFar(series) })],
        };
        var after = timeline.Ends[finished - 1];
        return withCounts.Slice(0, finished) with { Unfinished = (after, today.DayNumber - after.DayNumber) };
    }

    /// <summary>Each version is laid over those before it, and prepared as the newest was.</summary>
    private List<TableRelease> Releases(SeriesGrid judged, SeriesGrid newest)
    {
        var own = judged.Timeline;
        var known = judged.Map(series => [.. series.Values.Select(_ => double.NaN)]);
        var isListed = judged.Series.Select(_ => new bool[own.Count]).ToList();
        var released = new ReleasedValues(newest);
        var end = 0;
        foreach (var version in listing.Releases.Where(version => version.Values.Count > 0))
        {
            foreach (var (series, period, value) in version.Values)
            {
                known.Series[series].Values[period] = value;
                isListed[series][period] = true;
                end = Math.Max(end, period + 1);
            }

            var first = own.Ends[version.Values.Min(value => value.Period)];
            var start = own.IndexOf(first.AddDays(-DaysOfContext));
            var window = Prepare(
                known.Slice(start, end),
                isListed.ConvertAll(listed => listed[start..end]),
                new ReadingLog(),
                isNewest: false
            );
            released.Add(version, window, first);
        }

        return released.Finish();
    }

    private void RefuseLongSteps(SeriesGrid grid)
    {
        var listed = Enumerable
            .Range(0, grid.Timeline.Count)
            .Where(period => listing.IsListed.Any(each => each[period]))
            .ToList();
        var steps = RowTimes.StepsBetween(listed);
        if (grid.Timeline.Period != Period.Day || isBeside || steps.Count == 0 || steps.Min() <= LongestStepOfCounts)
        {
            return;
        }

        var usual = Spacing.UsualStep(steps);
        if (usual > LongestStepDays || grid.Series.Any(series => series.Meaning != ValueMeaning.Cumulative))
        {
            throw new InputException(new Message("dates-far-apart", ("days", usual)).At(listing.Where))
            {
                Choices = usual > LongestStepDays ? [] : [TableChoices.For(ValueMeaning.Cumulative)],
            };
        }
    }

    private InputException NoValues(Period period)
    {
        (string, object?)[] facts =
        [
            ("period", period),
            ("name", Text.CellText.Shown(listing.ValueName)),
            ("setting", new Setting("value")),
        ];
        if (period == listing.Grid.Timeline.Period)
        {
            return new InputException(new Message("no-period-has-value", facts).At(listing.Where));
        }

        return new InputException(new Message("no-period-is-whole", facts).At(listing.Where))
        {
            Choices = [TableChoices.For(AbsentMeaning.Zero), TableChoices.For(Period.Day)],
        };
    }
}
