namespace Flusion.Core;

/// <summary>How the usual range of a time of year is taken from earlier years.</summary>
internal enum ChannelMethod
{
    /// <summary>The mean, and two standard deviations on each side.</summary>
    Mean,

    /// <summary>The median, and the quartiles.</summary>
    Quartiles,

    /// <summary>The geometric mean, and its 95% confidence interval.</summary>
    Geometric,
}

/// <summary>What a user asks of a forecast, beyond its quantiles and their sum over the steps ahead.</summary>
internal sealed record Questions
{
    /// <summary>The threshold that is the upper limit of the endemic channel.</summary>
    public const string Usual = "usual";

    /// <summary>The threshold that stands for the five levels of the Moving Epidemic Method.</summary>
    public const string Mem = "mem";

    /// <summary>Whether to add the sum over all series.</summary>
    public bool Total { get; init; }

    /// <summary>As they were typed: numbers, names of columns, <see cref="Usual"/> or <see cref="Mem"/>.</summary>
    public IReadOnlyList<string> Thresholds { get; init; } = [];

    public ChannelMethod Channel { get; init; }

    public bool Peak { get; init; }

    /// <summary>How many draws to hand over; null for none.</summary>
    public int? Samples { get; init; }

    /// <summary>The thresholds that name a column of the table.</summary>
    public IReadOnlyList<string> LimitColumns =>
        [.. Thresholds.Where(threshold => KindOf(threshold) == ThresholdKind.Column).Distinct()];

    public static ThresholdKind KindOf(string threshold) =>
        threshold.ToLowerInvariant() switch
        {
            Usual => ThresholdKind.Usual,
            Mem => ThresholdKind.MemEpidemic,
            _ => double.IsFinite(PlainText.NumberOf(threshold)) ? ThresholdKind.Number : ThresholdKind.Column,
        };
}
