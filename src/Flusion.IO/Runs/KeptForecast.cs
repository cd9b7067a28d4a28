namespace Flusion.IO.Runs;

/// <summary>A table's forecast as its folder keeps it, so that later reports can look back on it.</summary>
internal sealed record KeptForecast
{
    public const int CurrentFormat = 1;

    /// <summary>The newest values of each series that are kept, to tell revisions and to recognise the table by.</summary>
    public const int ValuesKept = 26;

    // The newest values of a table are often revised by far, so it is recognised by the older ones.
    private const int RevisedPeriods = 4;

    // Values agree if they differ by less than this share, as after rounding or a small revision.
    private const double Tolerance = 0.02;

    public int FormatVersion { get; init; } = CurrentFormat;

    /// <summary>The name of the table's file or folder.</summary>
    public required string Table { get; init; }

    /// <summary>"day", "week" or "month".</summary>
    public required string Period { get; init; }

    /// <summary>The last day of the newest period that was known.</summary>
    public required DateOnly Origin { get; init; }

    /// <summary>The levels of all its quantiles.</summary>
    public required IReadOnlyList<double> Levels { get; init; }

    public required IReadOnlyList<KeptSeries> Series { get; init; }

    /// <summary>
    /// Whether it is a forecast of a table that now has these values. A file's name changes from week to week, and two
    /// diseases may share their header, so the values decide: at least half of those that both have must agree.
    /// </summary>
    /// <param name="period">The table's period.</param>
    /// <param name="valueOf">The table's value for a series and date; NaN if it has none.</param>
    public bool IsOf(string period, Func<string, DateOnly, double> valueOf)
    {
        var shared = Series
            .SelectMany(series =>
                series.Values.Select(kept => (Date: kept.Key, Then: kept.Value, Now: valueOf(series.Name, kept.Key)))
            )
            .Where(pair => !double.IsNaN(pair.Now))
            .ToList();
        var newest = Series
            .SelectMany(series => series.Values.Keys)
            .Distinct()
            .OrderDescending()
            .Take(RevisedPeriods)
            .ToHashSet();
        var telling = shared.FindAll(pair => pair.Then != 0 || pair.Now != 0);
        var older = telling.FindAll(pair => !newest.Contains(pair.Date));
        var compared = older.Count > 0 ? older : telling;
        var agreeing = compared.Count(pair => Math.Abs(pair.Now - pair.Then) <= Tolerance * Math.Abs(pair.Now));
        return period == Period && shared.Count > 0 && 2 * agreeing >= compared.Count;
    }
}

/// <summary>One series of a kept forecast.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Values">Its newest values as they were then known, by the last day of their periods.</param>
/// <param name="Steps">Its forecasts.</param>
internal sealed record KeptSeries(
    string Name,
    IReadOnlyDictionary<DateOnly, double> Values,
    IReadOnlyList<KeptStep> Steps
)
{
    /// <summary>By the name of each threshold, the chance of passing it in any step.</summary>
    public IReadOnlyDictionary<string, double> Chances { get; init; } = new Dictionary<string, double>();

    /// <summary>The median date of the peak, if that was asked for and in sight.</summary>
    public DateOnly? Peak { get; init; }
}

/// <summary>The forecast of one series for one period.</summary>
internal sealed record KeptStep(DateOnly Date, int StepsAhead, IReadOnlyList<double> Quantiles);
