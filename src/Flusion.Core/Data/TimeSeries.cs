namespace Flusion.Core;

/// <summary>Values at evenly spaced dates. A gap is NaN: never a zero, and never closed up.</summary>
public sealed class TimeSeries
{
    private readonly double[] values;

    /// <summary>Copies <paramref name="values"/> into a series.</summary>
    /// <param name="start">The date of the first value; for a week, its last day.</param>
    /// <param name="stepDays">7 for a weekly series, 1 for a daily one.</param>
    /// <param name="values">The values in order of time.</param>
    public TimeSeries(DateOnly start, int stepDays, ReadOnlySpan<double> values)
        : this(start, TimeStep.OfDays(stepDays), values) { }

    internal TimeSeries(DateOnly start, TimeStep step, ReadOnlySpan<double> values)
    {
        Start = start;
        Step = step;
        this.values = values.ToArray();
        LastObservedIndex = Array.FindLastIndex(this.values, value => !double.IsNaN(value));
    }

    /// <summary>The date of the first value.</summary>
    public DateOnly Start { get; }

    /// <summary>The days from one value to the next. Months differ in length, so use <see cref="DateAt"/>.</summary>
    public int StepDays => Step.Days;

    /// <summary>The number of values, gaps included.</summary>
    public int Count => values.Length;

    /// <summary>The values in order of time.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>The index of the newest value that is not missing, or -1.</summary>
    public int LastObservedIndex { get; }

    /// <summary>The date of the newest value that is not missing, if there is one.</summary>
    public DateOnly? LastObservedDate => LastObservedIndex < 0 ? null : DateAt(LastObservedIndex);

    /// <summary>The value at an index; NaN outside the series.</summary>
    public double this[int index] => (uint)index < (uint)values.Length ? values[index] : double.NaN;

    /// <summary>The value at a date; NaN outside the series and between its dates.</summary>
    public double this[DateOnly date]
    {
        get
        {
            var index = IndexOf(date);
            return DateAt(index) == date ? this[index] : double.NaN;
        }
    }

    internal TimeStep Step { get; }

    internal Period Period => Step.Period;

    /// <summary>The date of an index, which may lie outside the series.</summary>
    public DateOnly DateAt(int index) => Step.Add(Start, index);

    /// <summary>
    /// The index of the last step on or before <paramref name="date"/>, which may lie outside the series.
    /// </summary>
    public int IndexOf(DateOnly date) => Step.Between(Start, date);

    /// <summary>Places observations on their grid of dates. Of two for one date, the later is kept.</summary>
    internal static TimeSeries Of(IReadOnlyCollection<Observation> observations, TimeStep step)
    {
        var start = observations.Min(observation => observation.Date);
        var values = new double[step.Between(start, observations.Max(observation => observation.Date)) + 1];
        Array.Fill(values, double.NaN);
        foreach (var (date, value) in observations)
        {
            var index = step.Between(start, date);
            if (step.Add(start, index) != date)
            {
                throw new ArgumentException(
                    $"{date.Iso()} is not a whole number of steps after {start.Iso()}.",
                    nameof(observations)
                );
            }

            values[index] = value;
        }

        return new TimeSeries(start, step, values);
    }

    /// <summary>The values that are not missing.</summary>
    internal IEnumerable<Observation> Observed() =>
        Enumerable
            .Range(0, Count)
            .Where(index => !double.IsNaN(values[index]))
            .Select(index => new Observation(DateAt(index), values[index]));

    internal TimeSeries Through(DateOnly last) => new(Start, Step, Values[..Math.Clamp(IndexOf(last) + 1, 0, Count)]);

    /// <summary>Replaces each value that is not missing.</summary>
    internal TimeSeries Map(Func<DateOnly, double, double> replace) =>
        new(
            Start,
            Step,
            [.. values.Select((value, index) => double.IsNaN(value) ? value : replace(DateAt(index), value))]
        );
}
