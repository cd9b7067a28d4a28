namespace Flusion.Core;

/// <summary>One publication of a signal: a file, or the rows of a file that share an <c>as_of</c>.</summary>
/// <param name="Source">The file that it came from.</param>
/// <param name="Rows">What it lists for each place, in order of date, each date once.</param>
internal sealed record Release(InputFile Source, IReadOnlyDictionary<LocationCode, Observation[]> Rows)
{
    /// <summary>The last day of its newest week, or its newest day if the signal is daily.</summary>
    public DateOnly Date { get; init; } =
        Rows.Values.Where(rows => rows.Length > 0).Select(rows => rows[^1].Date).DefaultIfEmpty().Max();

    /// <summary>The day of publication, if it is known.</summary>
    public DateOnly? PublishedOn { get; init; }

    /// <summary>
    /// Whether it is a further version of a week's file. If its day of publication is unknown, it is taken to have come
    /// a week after the first version.
    /// </summary>
    public bool IsFurtherVersion { get; init; }

    /// <summary>Whether its values count the cases of a list that had been reported by its date.</summary>
    public bool CountsCases { get; init; }

    /// <summary>The target that its rows observe, where a table was read for all of its targets.</summary>
    public string? Target { get; init; }

    /// <summary>The further task ids, such as an age group, that its rows share in such a table.</summary>
    public OtherTaskIds? OtherIds { get; init; }

    /// <summary>Whether it had been published when a round's forecasts were due.</summary>
    public bool IsVisibleIn(Round round)
    {
        if (round.Deadline == DateOnly.MaxValue)
        {
            return true;
        }

        return PublishedOn is { } day
            ? day.DayNumber <= round.Deadline.DayNumber + Round.DaysOfGrace
            : ReportDate(round.Step) <= round.Cutoff;
    }

    /// <summary>
    /// The end of the last week (or other step) before its publication, from which the age of its values is counted.
    /// This is <see cref="Date"/>, unless the release came late or only revises earlier weeks.
    /// </summary>
    public DateOnly ReportDate(TimeStep step)
    {
        if (PublishedOn is not { } day)
        {
            return IsFurtherVersion ? step.Add(Date, 1) : Date;
        }

        var stepsLate = Math.Max(0, step.Between(Date, day.AddDays(-1)));
        return step.Add(Date, stepsLate);
    }

    /// <summary>The same release without the rows that follow a day.</summary>
    public Release Through(DateOnly lastDay)
    {
        if (Date <= lastDay)
        {
            return this;
        }

        var kept = new Dictionary<LocationCode, Observation[]>();
        foreach (var (place, rows) in Rows)
        {
            kept[place] = Array.FindAll(rows, row => row.Date <= lastDay);
        }

        return this with
        {
            Rows = kept,
        };
    }
}
