using Flusion.Hubs.Validation;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Weekly;

/// <summary>What the weekly run made and wrote.</summary>
internal sealed record WeeklyForecast : RoundForecast
{
    public WeeklyForecast(RoundForecast forecast)
        : base(forecast) { }

    /// <summary>The files that were written.</summary>
    public required IReadOnlyList<string> Paths { get; init; }

    /// <summary>The files that the hub would reject. They are kept apart, and are not among the paths.</summary>
    public required IReadOnlyList<FileReport> Rejected { get; init; }
}
