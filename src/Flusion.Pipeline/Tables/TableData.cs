using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// Gives a user's table to a run, as one signal with a round after each period. Models need even steps, so a table
/// whose years have exactly 52 weeks is given with its weeks seven days apart, counted back from the newest.
/// </summary>
internal sealed class TableData
{
    public const string Signal = PipelineConfiguration.TableSignal;

    // With fewer releases than this to replay, a track record also starts from periods before the first of them.
    private const int FewestReleasesReplayed = 4;

    private readonly UserTable table;
    private readonly TimeStep step;
    private readonly List<Release> releases;

    public TableData(UserTable table)
    {
        this.table = table;
        step = table.Timeline.Period;
        releases = [.. table.Releases.Select(ReleaseOf)];
    }

    /// <summary>The index of the table's newest period.</summary>
    public int Newest => table.Timeline.Count - 1;

    /// <summary>Whether the table tells what was known in earlier periods, and not only what is known today.</summary>
    public bool HasReleases => releases.Count > 0;

    /// <summary>Whether its releases are those of a list of cases with report dates.</summary>
    public bool CountsCases => HasReleases && table.Shape.Rows == RowMeaning.Cases;

    public static SignalUnit UnitOf(UserTable table) =>
        table.Series.All(series => series.IsWhole) ? SignalUnit.Count : SignalUnit.Rate;

    /// <summary>The last day of a period, as the run has it.</summary>
    public DateOnly DateOf(int period) => step.Add(table.Timeline.Ends[^1], period - Newest);

    /// <summary>The index of the period that the run knows by this day.</summary>
    public int PeriodOf(DateOnly date) => Newest + step.Between(table.Timeline.Ends[^1], date);

    /// <summary>
    /// The round that follows a period. It is due when the period was first published; after the newest, it is due now.
    /// </summary>
    public Round RoundAfter(int period)
    {
        var round = new Round(DateOf(period + 1), DateOf(period), step);
        if (period == Newest)
        {
            return round with { Deadline = DateOnly.MaxValue };
        }

        var published = releases.Find(release => release.Date >= round.Cutoff)?.PublishedOn;
        return published is { } day ? round.SeeingUpTo(day) : round;
    }

    /// <summary>Whether a forecast from this period sees the values as they were then, and not as revised since.</summary>
    public bool WasReleased(int period) => releases.Exists(release => release.Date == DateOf(period));

    /// <summary>Those of some periods that can be forecast from as they were known.</summary>
    public List<int> Replayable(IReadOnlyList<int> origins)
    {
        var released = origins.Where(WasReleased).ToList();
        if (released.Count >= FewestReleasesReplayed)
        {
            return released;
        }

        return [.. origins.Where(origin => !HasReleases || DateOf(origin) < releases[0].Date || WasReleased(origin))];
    }

    /// <param name="series">The series to give. The others can still be named in the configuration.</param>
    public SurveillanceData ToSurveillance(IReadOnlyList<UserSeries> series)
    {
        var wanted = series.Select(each => each.Code).ToHashSet();
        SignalReleases Given(string name, SignalUnit unit, IEnumerable<Release> all) =>
            new(name, unit, step, [.. all.Select(release => Only(wanted, release))]);

        return new SurveillanceData(
            step.Period == Period.Week ? new EpiCalendar(table.Timeline.Ends[^1].DayOfWeek) : EpiCalendar.Iso,
            new Geography(table.Series.Select(each => each.Place)),
            [
                Given(
                    Signal,
                    UnitOf(table),
                    HasReleases ? releases : [ReleaseOf(table.Series.Select(each => each.Values))]
                ),
            ]
        )
        {
            Leading = [.. table.Signals.Select(signal => Given(signal.Name, SignalUnit.Rate, ReleasesOf(signal)))],
        };
    }

    private static Release Only(HashSet<LocationCode> series, Release release) =>
        release with
        {
            Rows = release.Rows.Where(rows => series.Contains(rows.Key)).ToDictionary(),
        };

    private IEnumerable<Release> ReleasesOf(LeadingSignal signal) =>
        signal.Releases.Count > 0
            ? signal.Releases.Select(release => release.ToRelease(table.Series, DateOf))
            : [ReleaseOf(signal.Values)];

    /// <summary>A list has a release for each period, in which its cases were reported.</summary>
    private Release ReleaseOf(TableRelease published, int index)
    {
        var release = published.ToRelease(table.Series, DateOf);
        return table.Shape.Rows == RowMeaning.Cases
            ? release with
            {
                Date = DateOf(index),
                PublishedOn = null,
                CountsCases = true,
            }
            : release;
    }

    /// <summary>The values of each series as they are today, without a day of publication.</summary>
    private Release ReleaseOf(IEnumerable<double[]> bySeries)
    {
        var rows = new Dictionary<LocationCode, Observation[]>();
        foreach (var (series, values) in table.Series.Zip(bySeries))
        {
            var start = Math.Max(0, Array.FindIndex(values, double.IsFinite));
            rows[series.Code] =
            [
                .. values.Skip(start).Select((value, index) => new Observation(DateOf(start + index), value)),
            ];
        }

        return new Release(new InputFile(table.Name, ""), rows);
    }
}
