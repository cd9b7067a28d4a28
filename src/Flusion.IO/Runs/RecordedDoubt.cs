namespace Flusion.IO.Runs;

/// <summary>A doubtful value in a run's record.</summary>
/// <param name="Signal">The signal's name.</param>
/// <param name="Location">The place's code.</param>
/// <param name="Name">The place's name.</param>
/// <param name="Date">The last day of the value's period.</param>
/// <param name="Kind">What seems to be wrong, such as "dip".</param>
/// <param name="Probability">The probability that the report is wrong.</param>
/// <param name="Reported">The value as published.</param>
/// <param name="Used">What the model was given; null for a gap.</param>
internal sealed record RecordedDoubt(
    string Signal,
    string Location,
    string Name,
    DateOnly Date,
    string Kind,
    double Probability,
    double Reported,
    double? Used = null
);
