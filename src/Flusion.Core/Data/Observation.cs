namespace Flusion.Core;

/// <summary>A dated value. NaN says that the source lists the date without a value.</summary>
internal readonly record struct Observation(DateOnly Date, double Value);
