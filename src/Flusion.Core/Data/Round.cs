namespace Flusion.Core;

/// <summary>One occasion on which forecasts are due.</summary>
/// <param name="ReferenceDate">The end of the step that horizon 0 refers to.</param>
/// <param name="Cutoff">The end of the newest step whose data a forecast may use.</param>
/// <param name="StepDays">The length of a horizon: 7 for weekly forecasts, 1 for daily ones.</param>
public readonly record struct Round(DateOnly ReferenceDate, DateOnly Cutoff, int StepDays = 7)
{
    /// <summary>A round sees what was published this long after its deadline, since hubs wait for late data.</summary>
    internal const int DaysOfGrace = 1;

    private readonly DateOnly? deadline;
    private readonly bool isMonthly;

    internal Round(DateOnly referenceDate, DateOnly cutoff, TimeStep step)
        : this(referenceDate, cutoff, step.Days) => isMonthly = step.Period == Period.Month;

    /// <summary>The way from one horizon to the next.</summary>
    internal TimeStep Step => isMonthly ? Period.Month : TimeStep.OfDays(StepDays);

    internal Period Period => Step.Period;

    /// <summary>The date by which the hub names the round. Most hubs use the reference date.</summary>
    internal DateOnly HubDate => ReferenceDate.AddDays(HubDateOffset);

    /// <summary>The days from the reference date to <see cref="HubDate"/>.</summary>
    internal int HubDateOffset { get; init; }

    /// <summary>
    /// The day on which forecasts are due, which decides the releases that the round may see. It is
    /// <see cref="DateOnly.MaxValue"/> for a forecast that is made now, and so may see them all.
    /// </summary>
    internal DateOnly Deadline
    {
        get => deadline ?? HubDate;
        init => deadline = value;
    }

    /// <summary>Rounds are equal if their dates and steps are, whenever their forecasts are made.</summary>
    public bool Equals(Round other) =>
        ReferenceDate == other.ReferenceDate && Cutoff == other.Cutoff && StepDays == other.StepDays;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(ReferenceDate, Cutoff, StepDays);

    /// <summary>The last day of the step that a horizon refers to.</summary>
    public DateOnly EndDate(int horizon) => Step.Add(ReferenceDate, horizon);

    /// <summary>The same round, which sees what was published up to a day and nothing later.</summary>
    internal Round SeeingUpTo(DateOnly day) => this with { Deadline = day.AddDays(-DaysOfGrace) };

    /// <summary>The horizon of the step that ends on a day.</summary>
    internal int HorizonOf(DateOnly end) => Step.Between(ReferenceDate, end);
}
