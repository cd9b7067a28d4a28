using System.Globalization;

namespace Flusion.Evaluation.Curves;

/// <summary>A level in the unit of the values, or a share of the observed season's peak, which suits places of any size.</summary>
internal readonly record struct Threshold(double Amount, bool IsPercentOfPeak = false)
{
    /// <summary>Reads <c>150</c> or <c>50%</c>.</summary>
    public static Threshold? Parse(string text) =>
        double.TryParse(text.EndsWith('%') ? text[..^1] : text, NumberStyles.Float, CultureInfo.InvariantCulture, out var amount)
        && double.IsFinite(amount) && amount >= 0
            ? new Threshold(amount, text.EndsWith('%'))
            : null;

    public double For(TimeSeries observed) => IsPercentOfPeak ? Amount / 100 * observed.Observed().Max(step => step.Value) : Amount;

    public override string ToString() => IsPercentOfPeak ? $"{Amount.Text()}%" : Amount.Text();
}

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
