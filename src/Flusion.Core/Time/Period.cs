namespace Flusion.Core;

/// <summary>The span of time that one value covers. A period is named by its last day.</summary>
internal enum Period
{
    Day,
    Week,
    Month,
}

/// <summary>Periods in messages.</summary>
internal static class PeriodWords
{
    /// <summary>"week".</summary>
    public static Message Noun(this Period period) => new("period", ("period", period));

    /// <summary>"1 week", "3 weeks".</summary>
    public static Message Count(this Period period, int count) => new("periods", ("count", count), ("period", period));
}
