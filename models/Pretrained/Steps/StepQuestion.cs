namespace Flusion.Models.Pretrained;

/// <summary>One series of a panel, some steps after an origin.</summary>
/// <param name="Panel">The panel.</param>
/// <param name="Origin">The index of the newest value that may be used.</param>
/// <param name="Reading">The series as seen from there.</param>
/// <param name="Others">The mean outlook of the panel's other series.</param>
/// <param name="Step">From 1 to <see cref="SeriesPanel.MostSteps"/>.</param>
internal readonly record struct StepQuestion(
    SeriesPanel Panel,
    int Origin,
    SeriesReading Reading,
    Outlook Others,
    int Step
)
{
    // A day that has always been zero may yet have a report, which must not become infinite.
    private const float LeastDivisor = 0.02f;

    /// <summary>What an outcome is divided by, to take the day of the week out of it.</summary>
    public float Divisor => Math.Max(LeastDivisor, Factor);

    /// <summary>What the day of the week multiplies the forecast by; 1 for weeks and months.</summary>
    public float Factor => Panel.IsDaily ? Reading.Weekdays.After(Step) : 1;
}
