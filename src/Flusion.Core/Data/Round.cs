namespace Flusion.Core;

/// <summary>One occasion on which forecasts are due.</summary>
/// <param name="ReferenceDate">The end of the step that horizon 0 refers to.</param>
/// <param name="Cutoff">The end of the newest step whose data a forecast may use.</param>
/// <param name="StepDays">The length of a horizon: 7 for weekly forecasts, 1 for daily ones.</param>
public readonly record struct Round(DateOnly ReferenceDate, DateOnly Cutoff, int StepDays = 7)
{
    /// <summary>The last day of the step that a horizon refers to.</summary>
    public DateOnly EndDate(int horizon) => ReferenceDate.AddDays(horizon * StepDays);
}
