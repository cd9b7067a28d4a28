namespace Flusion.Reports;

/// <summary>Where a series is heading, and how surely.</summary>
internal enum Trend
{
    VeryLikelyRising,
    LikelyRising,
    Unclear,

    /// <summary>A rise or a fall is likely, but the median moves too little to matter.</summary>
    Slight,
    LikelyFalling,
    VeryLikelyFalling,

    /// <summary>The newest value may be a reporting error, so no change is measured from it.</summary>
    InDoubt,
}

/// <summary>One series' forecast for a date, set against its newest value.</summary>
internal sealed class SeriesOutlook
{
    public const double Likely = 0.7;
    public const double VeryLikely = 0.9;

    /// <summary>Below this, a change of a count is told in events, since its percentage is mostly chance.</summary>
    public const double SmallCount = 10;

    // The same number damps the colours of the map, in Page/data/change.js.
    private const double CountDamping = 5;
    private const double LeastCountChange = 3;
    private const double LeastRelativeChange = 0.05;

    /// <summary>A value that is expected to grow by more than this share is no outcome yet.</summary>
    private const double MostGrowthOfOutcome = 0.2;

    private readonly bool isCount;

    /// <param name="place">The place.</param>
    /// <param name="reported">The value that the change is measured from.</param>
    /// <param name="forecasts">Its quantiles by date.</param>
    /// <param name="date">One of those dates.</param>
    /// <param name="doubt">The doubt about <paramref name="reported"/>, if there is one.</param>
    /// <param name="isCount">Whether values are whole numbers of events.</param>
    public SeriesOutlook(
        Location place,
        Observation reported,
        IReadOnlyDictionary<DateOnly, QuantilePrediction> forecasts,
        DateOnly date,
        DoubtMark? doubt,
        bool isCount
    )
    {
        this.isCount = isCount;
        Place = place;
        Reported = reported;
        Forecasts = forecasts;
        Doubt = doubt;
        Estimate = MedianAt(reported.Date) ?? doubt?.Used;
        Median = QuantileOf(forecasts[date], 0.5);

        // A count rises only by a whole event.
        var margin = isCount ? 0.5 : 0;
        var distribution = new QuantileFunction(forecasts[date]);
        ChanceOfRise = 1 - distribution.Cdf(Level + margin);
        ChanceOfFall = distribution.ProbabilityBelow(Level - margin);
    }

    public Location Place { get; }

    /// <summary>The value that the change is measured from: the newest, or for days that of the same weekday.</summary>
    public Observation Reported { get; }

    public required Observation Newest { get; init; }

    /// <summary>What the newest value is expected to become; null if it is taken as it stands.</summary>
    public double? NewestEstimate => Newest == Reported ? Estimate : MedianAt(Newest.Date);

    public IReadOnlyDictionary<DateOnly, QuantilePrediction> Forecasts { get; }

    public DoubtMark? Doubt { get; }

    /// <summary>What the reported value is expected to become once it is complete or corrected.</summary>
    public double? Estimate { get; }

    /// <summary>The present level, from which change is measured.</summary>
    public double Level => Estimate ?? Reported.Value;

    public double Median { get; }

    public double ChanceOfRise { get; }

    public double ChanceOfFall { get; }

    public bool IsSmall => isCount && Level < SmallCount;

    public bool IsTotal => Place.Scale != SpatialScale.State;

    /// <summary>The ratio of the median to the level, drawn towards 1 for small counts. It orders changes.</summary>
    public double DampedRatio => isCount ? (Median + CountDamping) / (Level + CountDamping) : Median / Level;

    public Trend Trend
    {
        get
        {
            if (Doubt is { IsSerious: true })
            {
                return Trend.InDoubt;
            }

            // The chances are judged as they are shown, in whole percent.
            return (Math.Round(ChanceOfRise, 2), Math.Round(ChanceOfFall, 2)) switch
            {
                (>= Likely, _) or (_, >= Likely) when Math.Abs(Median - Level) < LeastChange => Trend.Slight,
                (>= VeryLikely, _) => Trend.VeryLikelyRising,
                (>= Likely, _) => Trend.LikelyRising,
                (_, >= VeryLikely) => Trend.VeryLikelyFalling,
                (_, >= Likely) => Trend.LikelyFalling,
                _ => Trend.Unclear,
            };
        }
    }

    /// <summary>"+42%", or "+4" for a small count.</summary>
    public Message Change
    {
        get
        {
            if (IsSmall)
            {
                return new Message("outlook-change", ("change", new Figure(Median - Level, "+#,0;−#,0;0")));
            }

            return Level > 0
                ? new Message("outlook-change", ("change", new Figure((Median / Level) - 1, "+#,0%;−#,0%;0%")))
                : new Message("outlook-change-from-zero");
        }
    }

    // A count that moves by less than its Poisson noise is only returning to its average.
    private double LeastChange =>
        Math.Max(LeastRelativeChange * Level, isCount ? Math.Max(LeastCountChange, Math.Sqrt(Level)) : 0);

    /// <summary>A quantile, interpolated if the forecast lacks that level.</summary>
    public static double QuantileOf(QuantilePrediction prediction, double level)
    {
        var stated = prediction.At(level);
        return double.IsNaN(stated) ? Math.Max(0, new QuantileFunction(prediction).At(level)) : stated;
    }

    /// <summary>Whether much of a reported value is still expected to come in.</summary>
    public bool IsIncomplete(Observation value) => MedianAt(value.Date) > (1 + MostGrowthOfOutcome) * value.Value;

    private double? MedianAt(DateOnly date) => Forecasts.TryGetValue(date, out var then) ? QuantileOf(then, 0.5) : null;
}
