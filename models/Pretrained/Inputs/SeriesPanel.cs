namespace Flusion.Models.Pretrained;

/// <summary>The series of one signal on a common grid of dates, as the network reads them.</summary>
/// <param name="Series">Equally long, never negative, and NaN in a gap.</param>
/// <param name="Start">The date of the first values.</param>
/// <param name="Step">The way from one value to the next.</param>
/// <param name="IsCount">Whether the values are numbers of events, whose noise follows from their size.</param>
internal sealed record SeriesPanel(IReadOnlyList<float[]> Series, DateOnly Start, TimeStep Step, bool IsCount)
{
    public const double DaysPerYear = 365.25;

    // Sums of many such values still fit a float.
    private const double LargestValue = 1e30;

    /// <summary>Whether the dates say what time of year it is. Training hides that in some panels.</summary>
    public bool HasCalendar { get; init; } = Step.Period == Period.Week;

    /// <summary>Whether the inputs leave out what earlier years did at the same time. Training does that too.</summary>
    public bool HidesEarlierYears { get; init; }

    public int StepDays => Step.Days;

    public bool IsDaily => StepDays == 1;

    public int MostSteps => MostStepsOf(Step);

    public int Length => Series[0].Length;

    /// <summary>The steps after which the series may repeat itself: a week of days, or else a year.</summary>
    public double Cycle =>
        StepDays switch
        {
            1 => 7,
            >= 28 and <= 31 => 12,
            _ => Math.Max(1, DaysPerYear / StepDays),
        };

    /// <summary>The furthest step that the networks learn: eight weeks of days, or else a year.</summary>
    public static int MostStepsOf(TimeStep step) => step.Days == 1 ? 56 : (int)Math.Clamp(step.PerYear, 1, 52);

    /// <summary>Aligns a signal's series, in its order of places. It must have at least one.</summary>
    public static SeriesPanel Of(Signal signal)
    {
        var earliest = signal.Series.Values.MinBy(series => series.Start)!;
        var length = signal.Series.Values.Max(series => earliest.IndexOf(series.Start) + series.LastObservedIndex + 1);
        var aligned = new List<float[]>();
        var whole = 0L;
        var positive = 0L;
        foreach (var series in signal.Series.Values)
        {
            var first = earliest.IndexOf(series.Start);
            var values = new float[length];
            for (var index = 0; index < length; index++)
            {
                var value = series[index - first];
                values[index] = (float)Math.Clamp(value, 0, LargestValue);
                positive += value > 0 ? 1 : 0;
                whole += value > 0 && double.IsInteger(value) ? 1 : 0;
            }

            aligned.Add(values);
        }

        // Count is the unit of a signal that states none, and the correction of revisions leaves a few fractions.
        var isCount = signal.Unit == SignalUnit.Count && 2 * whole >= positive;
        return new SeriesPanel(aligned, earliest.Start, earliest.Step, isCount);
    }

    public DateOnly DateAt(int index) => Step.Add(Start, index);

    public int IndexOf(DateOnly date) => Step.Between(Start, date);
}
