namespace Flusion.Core;

/// <summary>How the usual range of a time of year is taken from earlier years.</summary>
public enum ChannelMethod
{
    /// <summary>The mean, and two standard deviations on each side.</summary>
    Mean,

    /// <summary>The median, and the quartiles.</summary>
    Quartiles,

    /// <summary>The geometric mean, and its 95% confidence interval.</summary>
    Geometric,
}

/// <summary>What a user asks of a forecast, beyond its quantiles and their sum over the steps ahead.</summary>
public sealed record Questions
{
    /// <summary>The threshold that is the upper limit of the endemic channel.</summary>
    internal const string Usual = "usual";

    /// <summary>The threshold that stands for the five levels of the Moving Epidemic Method.</summary>
    internal const string Mem = "mem";

    /// <summary>More draws would not change any answer by a tenth of a point.</summary>
    private const int MostSamples = 100_000;

    /// <summary>Whether to add the sum over all series.</summary>
    public bool Total { get; init; }

    /// <summary>Each is a number, the name of a column of limits, <c>usual</c> or <c>mem</c>.</summary>
    public IReadOnlyList<string> Thresholds { get; init; } = [];

    /// <summary>How the limit of the threshold <c>usual</c> is taken from earlier years.</summary>
    public ChannelMethod Channel { get; init; }

    /// <summary>Whether to give the peak of the present season or wave.</summary>
    public bool Peak { get; init; }

    /// <summary>How many draws to hand over; null for none.</summary>
    public int? Samples { get; init; }

    /// <summary>The thresholds that name a column of the table.</summary>
    internal IReadOnlyList<string> LimitColumns =>
        [.. Thresholds.Where(threshold => KindOf(threshold) == ThresholdKind.Column).Distinct()];

    /// <summary>Whether anything is asked that a forecast does not answer anyway.</summary>
    internal bool AsksAnything => Total || Peak || Thresholds.Count > 0 || Samples is not null;

    /// <summary>What was asked, for the record of a run.</summary>
    internal IEnumerable<Setting> Settings
    {
        get
        {
            Setting?[] settings =
            [
                Total ? new("total") : null,
                .. Thresholds.Select(threshold => new Setting("threshold", threshold)),
                Channel == default ? null : new("channel", Channel),
                Peak ? new("peak") : null,
                Samples is { } count ? new("samples", count.Text()) : null,
            ];
            return settings.OfType<Setting>();
        }
    }

    /// <exception cref="InputException">The number of draws is out of range.</exception>
    internal void Check()
    {
        if (Samples is < 1 or > MostSamples)
        {
            throw new InputException(
                new Message(
                    "samples-out-of-range",
                    ("count", Samples),
                    ("samples", new Setting("samples")),
                    ("most", MostSamples)
                )
            );
        }
    }

    internal static ThresholdKind KindOf(string threshold) =>
        threshold.ToLowerInvariant() switch
        {
            Usual => ThresholdKind.Usual,
            Mem => ThresholdKind.MemEpidemic,
            _ => double.IsFinite(PlainText.NumberOf(threshold)) ? ThresholdKind.Number : ThresholdKind.Column,
        };
}
