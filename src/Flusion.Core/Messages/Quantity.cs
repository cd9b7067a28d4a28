using System.Globalization;

namespace Flusion.Core;

/// <summary>What is measured, and how its values are written for a reader.</summary>
/// <param name="Name">Its plain name, such as "Flu admissions per week".</param>
/// <param name="Unit">A proportion is written as a percentage.</param>
/// <param name="Period">The length of time that a value covers.</param>
internal sealed record Quantity(string Name, SignalUnit Unit, Period Period)
{
    private const int MostDecimals = 15;

    /// <summary>Whether the values are percentages as they stand, so that 5.3 is written as 5.3%.</summary>
    public bool IsPercentage { get; init; }

    public bool IsCount => Unit == SignalUnit.Count && !IsPercentage;

    /// <summary>The value that stands for 100%; null if values are written without a percent sign.</summary>
    public double? HundredPercent => Unit == SignalUnit.Proportion ? 1 : (IsPercentage ? 100 : null);

    /// <summary>A reported value, to four significant digits or all those before the point.</summary>
    public Figure Exact(double value) => FigureOf(value, significantDigits: 4);

    /// <summary>An estimate, to three significant digits or all those before the point.</summary>
    public Figure About(double value) => FigureOf(value, significantDigits: 3);

    // The report's script rounds in the same way, in Page/drawing/format.js, so that words and charts agree.
    private Figure FigureOf(double value, int significantDigits)
    {
        var shown = value * (100 / HundredPercent ?? 1);
        var magnitude = shown == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(shown)));
        var decimals = IsCount ? 0 : Math.Clamp(significantDigits - 1 - magnitude, 0, MostDecimals);
        var digits = $"#,0.{new string('#', decimals)}";
        return HundredPercent is { } whole ? new Figure(value / whole, $"{digits}%") : new Figure(value, digits);
    }
}

/// <summary>A number in a message that brings its own .NET format. The language gives it its marks.</summary>
internal readonly record struct Figure(double Value, string Format) : IFormattable
{
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        (Value + 0.0).ToString(Format, formatProvider);

    public override string ToString() => ToString(null, CultureInfo.InvariantCulture);
}
