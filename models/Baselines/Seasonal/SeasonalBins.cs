using System.Collections.Immutable;

namespace Flusion.Models.Baselines;

/// <summary>
/// The seasonal baseline as probabilities of bins: a <see cref="SeasonalCurve"/> for a week's value, and kernel
/// densities of past seasons' onsets and peaks. Each forecast is null where too few seasons have what it needs.
/// </summary>
/// <param name="past">One place's past seasons.</param>
/// <param name="bins">The bins of a value, in rising order.</param>
/// <param name="weeksOf">The weeks of a season in which onset and peak may lie.</param>
/// <param name="decimals">The rounding that comes before onset and peak week are found.</param>
internal sealed class SeasonalBins(
    PastSeasons past,
    IReadOnlyList<Bin> bins,
    Func<Season, IReadOnlyList<DateOnly>> weeksOf,
    int? decimals
)
{
    // Spread evenly over the bins, since a season can do what none before it did, and a log score punishes a zero
    // without limit.
    private const double EvenShare = 0.01;

    // A season with more gaps than this may have peaked unseen.
    private const double LeastObserved = 0.9;
    private const double NarrowestInWeeks = 1;
    private const double NarrowestOnLogScale = 0.05;

    private readonly SeasonalCurve? curve = SeasonalCurve.Fit(past);
    private readonly ImmutableArray<string> binNames = [.. bins.Select(bin => bin.ToString())];
    private readonly IReadOnlyList<DateOnly> weeks = weeksOf(past.Current);

    public CategoryPrediction? Week(DateOnly day) =>
        curve?.On(day) is { } week ? OverBins(week.ProbabilityBelow) : null;

    public CategoryPrediction? PeakSize()
    {
        var peaks = WholeSeasons()
            .Select(season => SeasonalTargets.PeakSize(season.Observed))
            .Where(peak => peak > 0)
            .ToList();
        var density =
            peaks.Count < PastSeasons.Fewest
                ? null
                : DensityOf([.. peaks.Select(peak => (Math.Log(peak), 1.0))], NarrowestOnLogScale);
        return density is null ? null : OverBins(value => value <= 0 ? 0 : density.Cdf(Math.Log(value)));
    }

    public CategoryPrediction? PeakWeek()
    {
        var peaks = WholeSeasons()
            .Select(season => SeasonalTargets.PeakWeeks(SeasonalTargets.Rounded(season.Observed, decimals)))
            .ToList();
        var weighted = peaks.SelectMany(tied => tied.Select(week => (week, 1.0 / tied.Count))).ToList();
        return peaks.Count < PastSeasons.Fewest
            ? null
            : new CategoryPrediction([.. weeks.Select(week => week.Iso())], [.. OverWeeks(weighted)]);
    }

    /// <param name="thresholdOf">A past season's threshold; null for one that had none.</param>
    public CategoryPrediction? Onset(Func<Season, double?> thresholdOf)
    {
        var onsets = WholeSeasons()
            .Where(season => thresholdOf(season.Season) is not null)
            .Select(season =>
                SeasonalTargets.Onset(
                    SeasonalTargets.Rounded(season.Observed, decimals),
                    thresholdOf(season.Season).GetValueOrDefault()
                )
            )
            .ToList();
        if (onsets.Count < PastSeasons.Fewest)
        {
            return null;
        }

        // Jeffreys' estimate of a share, which is never 0 or 1.
        var none = (onsets.Count(onset => onset is null) + 0.5) / (onsets.Count + 1);
        return new CategoryPrediction(
            [.. weeks.Select(week => week.Iso()), SeasonalTargets.NoOnset],
            [
                .. OverWeeks([.. onsets.OfType<DateOnly>().Select(week => (week, 1.0))])
                    .Select(share => share * (1 - none)),
                none,
            ]
        );
    }

    private static KernelDensity DensityOf(IReadOnlyList<(double Value, double Weight)> points, double narrowest)
    {
        var total = points.Sum(point => point.Weight);
        return new KernelDensity(
            [.. points.Select(point => point.Value)],
            [.. points.Select(point => point.Weight / total)],
            narrowest
        );
    }

    private static IEnumerable<double> Normalised(IReadOnlyList<double> masses)
    {
        var total = masses.Sum();
        return masses.Select(mass =>
            total > 0 ? ((1 - EvenShare) * mass / total) + (EvenShare / masses.Count) : 1.0 / masses.Count
        );
    }

    private IEnumerable<(Season Season, Observation[] Observed)> WholeSeasons() =>
        from season in past.Seasons
        let days = weeksOf(season.Season)
        let observed = Array.FindAll(season.Observed, each => each.Date >= days[0] && each.Date <= days[^1])
        where observed.Length >= LeastObserved * days.Count
        select (season.Season, observed);

    private CategoryPrediction OverBins(Func<double, double> probabilityBelow) =>
        new(
            binNames,
            [
                .. Normalised([
                    .. bins.Select(bin => Math.Max(0, probabilityBelow(bin.End) - probabilityBelow(bin.Start))),
                ]),
            ]
        );

    private IEnumerable<double> OverWeeks(IReadOnlyList<(DateOnly Week, double Weight)> events)
    {
        if (events.Count == 0)
        {
            return Normalised(new double[weeks.Count]);
        }

        var density = DensityOf(
            [.. events.Select(each => ((double)past.Calendar.SeasonWeekOf(each.Week), each.Weight))],
            NarrowestInWeeks
        );
        return Normalised([
            .. weeks
                .Select(past.Calendar.SeasonWeekOf)
                .Select(week => Math.Max(0, density.Cdf(week + 0.5) - density.Cdf(week - 0.5))),
        ]);
    }
}
