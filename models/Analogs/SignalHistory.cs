namespace Flusion.Models.Analogs;

/// <summary>A past season of one series, and how much it counts among the analogs.</summary>
internal readonly record struct Analog(FilteredSeason Curve, double Weight);

/// <summary>A weekly signal cut into seasons: the past ones that had an epidemic, and the one under way.</summary>
internal sealed class SignalHistory
{
    private const int FewestWeeks = 20;

    /// <summary>
    /// A season whose peaks are below this share of the severest season's had no epidemic to learn from.
    /// </summary>
    private const double LeastSeverity = 0.2;

    /// <summary>Surveillance drifts over the years, so a season is compared with this many around it.</summary>
    private const int SeasonsPerTypicalPeak = 4;

    /// <summary>Keeps the smoothest series from taking all of a season's weight.</summary>
    private const double RoughnessOffset = 0.01;

    private readonly Signal signal;
    private readonly EpiCalendar calendar;
    private readonly Dictionary<LocationCode, Dictionary<Season, double>> peaks;
    private readonly Dictionary<LocationCode, CurveScale> scales = [];

    public SignalHistory(Signal signal, EpiCalendar calendar, Season current)
    {
        this.signal = signal;
        this.calendar = calendar;
        peaks = signal.Series.ToDictionary(place => place.Key, place => PeaksBefore(current, place.Value));
        var severities = peaks
            .Values.SelectMany(place =>
                place.Select(peak => (Season: peak.Key, Share: peak.Value / place.Values.Max()))
            )
            .GroupBy(peak => peak.Season, peak => peak.Share)
            .ToDictionary(season => season.Key, season => SampleQuantile.Of(season, 0.5));
        var epidemics = severities
            .Keys.Where(season => severities[season] >= LeastSeverity * severities.Values.Max())
            .ToHashSet();
        foreach (var (place, series) in signal.Series)
        {
            peaks[place] = peaks[place].Where(peak => epidemics.Contains(peak.Key)).ToDictionary();
            var highest = series.Observed().Max(week => week.Value);
            scales[place] = CurveScale.Fit(series, TypicalPeak(place, current) ?? (highest > 0 ? highest : 1));
        }

        Analogs = [.. epidemics.OrderBy(season => season.StartYear).SelectMany(AnalogsOf)];
    }

    /// <summary>
    /// Each season has a total weight of 1, however many places report it, since they rise and fall together.
    /// </summary>
    public IReadOnlyList<Analog> Analogs { get; }

    /// <summary>Whether a place has a past season, without which nobody knows what a high value is there.</summary>
    public bool KnowsTypicalPeak(LocationCode place) => peaks[place].Count > 0;

    /// <summary>The curves of all places in a season, as far as it has gone.</summary>
    public Dictionary<LocationCode, FilteredSeason> CurvesOf(Season season) => CurvesOf(season, signal.Series.Keys);

    private Dictionary<LocationCode, FilteredSeason> CurvesOf(Season season, IEnumerable<LocationCode> places)
    {
        var curves = places.ToDictionary(
            place => place,
            place =>
            {
                var (usual, roughness) = scales[place];
                var typical = TypicalPeak(place, season) ?? usual;
                return new FilteredSeason(
                    signal.Series[place],
                    season,
                    calendar,
                    new CurveScale(typical, roughness * usual / typical)
                );
            }
        );
        FilteredSeason.Connect(curves.Values);
        return curves;
    }

    private IEnumerable<Analog> AnalogsOf(Season season)
    {
        var analogs = CurvesOf(season, signal.Series.Keys.Where(place => peaks[place].ContainsKey(season)))
            .Values.Select(curve => new Analog(curve, 1 / (curve.Scale.Roughness + RoughnessOffset)))
            .ToList();
        var total = analogs.Sum(analog => analog.Weight);
        return analogs.Select(analog => analog with { Weight = analog.Weight / total });
    }

    // The season's own peak is left out, as a forecaster would not know it either.
    private double? TypicalPeak(LocationCode place, Season season) =>
        peaks[place]
            .Where(peak => peak.Key != season)
            .OrderBy(peak => Math.Abs(peak.Key.StartYear - season.StartYear))
            .Take(SeasonsPerTypicalPeak)
            .Select(peak => (double?)Math.Log(peak.Value))
            .Average()
            is { } mean
            ? Math.Exp(mean)
            : null;

    // A highest value at either end of a season's data may be a slope that was cut off.
    private Dictionary<Season, double> PeaksBefore(Season current, TimeSeries series)
    {
        var found = new Dictionary<Season, double>();
        for (var year = calendar.SeasonOf(series.Start).StartYear; year < current.StartYear; year++)
        {
            var season = new Season(year);
            var start = series.IndexOf(calendar.WeekEnd(season, 1));
            var end = series.IndexOf(calendar.LastDayOf(season));
            var values = Enumerable
                .Range(start, end - start + 1)
                .Select(index => series[index])
                .Where(value => !double.IsNaN(value))
                .ToList();
            var highest = values.DefaultIfEmpty().Max();
            if (values.Count >= FewestWeeks && highest > 0 && highest > values[0] && highest > values[^1])
            {
                found[season] = highest;
            }
        }

        return found;
    }
}
