namespace Flusion.Studies.Curves;

/// <summary>How observations are cut into seasons, and the thresholds of the features.</summary>
internal sealed record CurveSettings
{
    public EpiCalendar Calendar { get; init; } = EpiCalendar.Mmwr;

    /// <summary>The only season of interest; all if null.</summary>
    public Season? Season { get; init; }

    /// <summary>The part of each season that makes its curve.</summary>
    public SeasonWeeks Weeks { get; init; } = new();

    public Threshold TakeOff { get; init; } = new(5, IsPercentOfPeak: true);

    public Threshold Intensity { get; init; } = new(50, IsPercentOfPeak: true);

    /// <summary>If null, CDC's baseline from the three seasons before.</summary>
    public double? SeasonStart { get; init; }

    public int SlopeSteps { get; init; } = 2;
}
