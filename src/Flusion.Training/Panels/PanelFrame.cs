namespace Flusion.Training.Panels;

/// <summary>The size of a simulated panel, and where its seasons lie.</summary>
/// <param name="Places">The number of series.</param>
/// <param name="Weeks">Their length.</param>
/// <param name="PeakWeek">A week, counted from the first, in which a seasonal disease is usually at its peak.</param>
internal readonly record struct PanelFrame(int Places, int Weeks, double PeakWeek)
{
    public const double WeeksPerYear = 365.25 / 7;

    /// <summary>A yearly wave that is 1 in the week of the usual peak and −1 half a year later.</summary>
    public double Season(double week) => Math.Cos(Math.Tau * (week - PeakWeek) / WeeksPerYear);
}
