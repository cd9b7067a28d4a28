namespace Flusion.Models.Answering;

/// <summary>The limits that one of the user's thresholds gives a series.</summary>
/// <param name="Thresholds">One, or up to five for the Moving Epidemic Method; none if the series has no limit.</param>
/// <param name="YearsFound">For a threshold that is learnt from earlier years, how many of them the series has.</param>
internal sealed record FoundThresholds(IReadOnlyList<SeriesThreshold> Thresholds, int YearsFound = 0);

/// <summary>Turns a threshold as the user typed it into the limits of one series.</summary>
/// <param name="series">The series.</param>
/// <param name="reported">Its values so far.</param>
/// <param name="newest">The round's newest period.</param>
/// <param name="channel">How the usual limit is taken.</param>
internal sealed class ThresholdFinder(SeriesFacts series, TimeSeries reported, DateOnly newest, ChannelMethod channel)
{
    /// <summary>
    /// A learnt limit is rounded before it is used, so that the one that is written is the one that counts.
    /// </summary>
    private const string LearntDigits = "G7";

    public FoundThresholds Find(string typed) =>
        Questions.KindOf(typed) switch
        {
            ThresholdKind.Number => new([Fixed(typed, ThresholdKind.Number, PlainText.NumberOf(typed))]),
            ThresholdKind.Column => new([
                Fixed(typed, ThresholdKind.Column, series.Limits.GetValueOrDefault(typed, double.NaN)),
            ]),
            ThresholdKind.Usual => Usual(),
            _ => reported.Period == Period.Week ? Mem() : new([]),
        };

    private static SeriesThreshold Fixed(string name, ThresholdKind kind, double limit) => new(name, kind, _ => limit);

    private static double Rounded(double limit) => PlainText.NumberOf(limit.Text(LearntDigits));

    private FoundThresholds Usual()
    {
        var usual = new EndemicChannel(reported, channel, isCount: series.IsWhole && series.Measure != Measure.Rate);
        double LimitAt(DateOnly date) => usual.At(date) is { } range ? Rounded(range.Upper) : double.NaN;
        var threshold = new SeriesThreshold(Questions.Usual, ThresholdKind.Usual, LimitAt) { ChannelAt = usual.At };
        return new([threshold], usual.YearsAt(reported.Step.Add(newest, 1)));
    }

    private FoundThresholds Mem()
    {
        var seasons = new YearlySeasons(reported).Complete(newest).ConvertAll(WeeksOf);
        if (MovingEpidemicMethod.Of(seasons) is not { } levels)
        {
            return new([], seasons.Count(season => season.Any(value => value > 0)));
        }

        SeriesThreshold[] thresholds =
        [
            Fixed("mem_epidemic", ThresholdKind.MemEpidemic, Rounded(levels.Epidemic)),
            Fixed("mem_post_epidemic", ThresholdKind.MemPostEpidemic, Rounded(levels.PostEpidemic)),
            Fixed("mem_medium", ThresholdKind.MemMedium, Rounded(levels.Medium)),
            Fixed("mem_high", ThresholdKind.MemHigh, Rounded(levels.High)),
            Fixed("mem_very_high", ThresholdKind.MemVeryHigh, Rounded(levels.VeryHigh)),
        ];
        return new(thresholds, seasons.Count);
    }

    /// <summary>
    /// A season's weeks with its gaps. Tables by week number often have no week 53, and that is no gap.
    /// </summary>
    private double[] WeeksOf(List<Observation> season)
    {
        const int ExtraWeek = 53;
        var calendar = new EpiCalendar(newest.DayOfWeek);
        var first = reported.IndexOf(season[0].Date);
        var weeks = Enumerable.Range(first, reported.IndexOf(season[^1].Date) - first + 1);
        return
        [
            .. weeks
                .Where(week =>
                    !double.IsNaN(reported[week]) || calendar.WeekOf(reported.DateAt(week)).Week != ExtraWeek
                )
                .Select(week => reported[week]),
        ];
    }
}
