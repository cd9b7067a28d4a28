namespace Flusion.Core;

/// <summary>The answers to a user's <see cref="Questions"/>, all counted on the same joint paths.</summary>
/// <param name="Series">
/// Each series that has a forecast. The likeliest to pass the first threshold come first; without a threshold they
/// keep the order of the table.
/// </param>
internal sealed record Answers(IReadOnlyList<SeriesAnswers> Series)
{
    public static Answers None { get; } = new([]);

    /// <summary>What was asked.</summary>
    public Questions Questions { get; init; } = new();

    /// <summary>What could not be answered, and why.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>The history of the total over all series, if it was asked for and the table has none.</summary>
    public (LocationCode Code, TimeSeries Values)? AddedTotal { get; init; }
}

/// <summary>The answers for one series.</summary>
/// <param name="Series">The series.</param>
/// <param name="Total">Its sum over the steps ahead.</param>
internal sealed record SeriesAnswers(LocationCode Series, PeriodTotal Total)
{
    /// <summary>In the order in which they were asked, without those that this series has no limit for.</summary>
    public IReadOnlyList<ThresholdChances> Thresholds { get; init; } = [];

    /// <summary>Null unless it was asked for.</summary>
    public PeakAnswer? Peak { get; init; }

    /// <summary>The answers in words: the thresholds, then the peak, and last the total.</summary>
    public IReadOnlyList<Message> Sentences { get; init; } = [];
}

/// <summary>The sum of a series over the steps ahead, or the mean of a level or rate.</summary>
/// <param name="From">The last day of the first step.</param>
/// <param name="To">The last day of the last step.</param>
/// <param name="IsMean">Whether it is a mean.</param>
/// <param name="Quantiles">At the standard levels.</param>
internal sealed record PeriodTotal(DateOnly From, DateOnly To, bool IsMean, QuantilePrediction Quantiles);
