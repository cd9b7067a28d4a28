using System.Globalization;

namespace Flusion.Studies.Curves;

/// <summary>
/// A level in the unit of the values, or a share of the observed season's peak, which suits places of any size.
/// </summary>
internal readonly record struct Threshold(double Amount, bool IsPercentOfPeak = false)
{
    /// <summary>Reads <c>150</c> or <c>50%</c>.</summary>
    public static Threshold? Parse(string text) =>
        double.TryParse(
            text.EndsWith('%') ? text[..^1] : text,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var amount
        )
        && double.IsFinite(amount)
        && amount >= 0
            ? new Threshold(amount, text.EndsWith('%'))
            : null;

    public double For(TimeSeries observed) =>
        IsPercentOfPeak ? Amount / 100 * observed.Observed().Max(step => step.Value) : Amount;

    public override string ToString() => IsPercentOfPeak ? $"{Amount.Text()}%" : Amount.Text();
}
