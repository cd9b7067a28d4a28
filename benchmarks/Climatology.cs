using Flusion.Models.Targets;
using Flusion.Pipeline.Targets;

namespace Flusion.Benchmarks;

/// <summary>
/// What past seasons alone say about a round's rate changes and peaks, pooled over places. So that it is no straw man,
/// its peaks respect the highest week so far.
/// </summary>
internal sealed class Climatology(TargetContext context, string signalName)
{
    /// <summary>The admissions have too few seasons to say when peaks fall.</summary>
    private const string LongSignal = "ili_plus";

    private const int WeeksAround = 3;
    private const double Floor = 0.001;

    private readonly Signal signal = context.Observed(signalName);
    private readonly EpiCalendar calendar = context.Snapshot.Calendar;

    /// <summary>How often each category occurred at this horizon, within three weeks of this time of year.</summary>
    public CategoryPrediction Changes(RateChangeTarget target, int horizon) =>
        context.Fitting.Share((target, horizon), () =>
        {
            var now = calendar.SeasonWeekOf(context.Snapshot.Round.Cutoff);
            var counts = new double[RateChange.Categories.Count];
            foreach (var (place, series) in signal.Series)
            {
                var categories = target.ChangeAt(context.Season, context.PopulationOf(place), horizon);
                foreach (
                    var (date, value) in series
                        .Observed()
                        .Where(week =>
                            IsPast(week.Date) && Math.Abs(calendar.SeasonWeekOf(week.Date) - now) <= WeeksAround
                        )
                )
                {
                    var change = series[date.AddDays(7 * (horizon + 1))] - value;
                    if (categories is { } known && !double.IsNaN(change))
                    {
                        counts[known.CategoryOf(change)]++;
                    }
                }
            }

            return CategoryShares.Of(RateChange.Categories, counts, _ => Floor);
        });

    /// <summary>
    /// A kernel density of past peak weeks, whose share of the weeks gone by goes to the highest of them.
    /// </summary>
    public CategoryPrediction PeakWeek(LocationCode place, List<DateOnly> weeks)
    {
        var usual = context.Fitting.Share(nameof(PeakWeek), () =>
        {
            var peaks = PastPeaks(signal)
                .Concat(PastPeaks(context.Observed(LongSignal)))
                .Select(peak => (double)calendar.SeasonWeekOf(peak.Week.Date))
                .ToArray();
            var density = new KernelDensity(peaks, [.. peaks.Select(_ => 1.0 / peaks.Length)]);
            return Enumerable.Range(0, 54).Select(week => density.Cdf(week + 0.5) - density.Cdf(week - 0.5)).ToArray();
        });
        var series = signal.Series[place];
        var highest = weeks
            .Where(week => !double.IsNaN(series[week]))
            .Select(week => (DateOnly?)week)
            .MaxBy(week => series[week.GetValueOrDefault()]);
        var shares = new double[weeks.Count];
        foreach (var week in weeks)
        {
            shares[weeks.IndexOf(week <= series.LastObservedDate ? highest ?? week : week)] += usual[
                calendar.SeasonWeekOf(week)
            ];
        }

        return CategoryShares.Of([.. weeks.Select(week => week.Iso())], shares, _ => Floor);
    }

    /// <summary>Past peaks per resident, none below the highest week so far.</summary>
    public QuantilePrediction PeakSize(LocationCode place, List<DateOnly> weeks)
    {
        var rates = context.Fitting.Share(nameof(PeakSize), () =>
            SampleQuantile.SortAndRead(
                [
                    .. PastPeaks(signal)
                        .Select(peak => peak.Week.Value / context.PopulationOf(peak.Place))
                        .OfType<double>(),
                ],
                QuantileLevelSet.Standard
            )
        );
        var highest = weeks.Select(week => signal.Series[place][week]).Where(double.IsFinite).DefaultIfEmpty().Max();
        return new QuantilePrediction(
            QuantileLevelSet.Standard,
            [.. rates.Select(rate => Math.Max(highest, rate * context.PopulationOf(place) ?? 0))]
        );
    }

    private bool IsPast(DateOnly week) => calendar.SeasonOf(week).StartYear < context.Season.StartYear;

    private IEnumerable<(LocationCode Place, Observation Week)> PastPeaks(Signal of) =>
        of.Series.SelectMany(place =>
            place
                .Value.Observed()
                .Where(week => IsPast(week.Date))
                .GroupBy(week => calendar.SeasonOf(week.Date))
                .Where(season => season.Count() >= 20)
                .Select(season => (place.Key, season.MaxBy(week => week.Value)))
        );
}
