namespace Flusion.Reports;

/// <summary>What is forecast, and how its values are written for a reader.</summary>
/// <param name="Target">The target of its forecasts.</param>
/// <param name="Name">Its plain name, such as "Flu admissions per week".</param>
/// <param name="Unit">A proportion is written as a percentage.</param>
/// <param name="Period">The length of time that a value covers.</param>
internal sealed record Quantity(string Target, string Name, SignalUnit Unit, ReportPeriod Period)
{
    private const int MostDecimals = 15;

    public bool IsCount => Unit == SignalUnit.Count;

    /// <summary>Whether its name says more than that these are values.</summary>
    public bool IsNamed => Name.ToUpperInvariant() is not ("VALUE" or "VALUES" or "");

    /// <summary>A reported value: a count in full, and any other to four significant digits.</summary>
    public string Exact(double value) => Written(value, IsCount ? MostDecimals : 4);

    /// <summary>An estimate, to three significant digits at most.</summary>
    public string About(double value) => Written(value, IsCount || Shown(value) >= 10 ? 3 : 2);

    private double Shown(double value) => Unit == SignalUnit.Proportion ? 100 * value : value;

    private string Written(double value, int significantDigits)
    {
        var shown = Shown(value);
        var magnitude = shown == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(shown)));
        var decimals = Math.Min(significantDigits - 1 - magnitude, IsCount ? 0 : MostDecimals);
        var step = Math.Pow(10, -decimals);
        var rounded = Math.Round(shown / step, MidpointRounding.AwayFromZero) * step;
        var text = (rounded + 0.0).Text("#,0.###############");
        return Unit == SignalUnit.Proportion ? $"{text}%" : text;
    }
}
