namespace Flusion.Core;

/// <summary>What the values of a series measure, which decides the sums that make sense.</summary>
internal enum Measure
{
    /// <summary>Events, such as cases. They add up over periods and over series.</summary>
    Count,

    /// <summary>What is there at one time, such as occupied beds. It adds up over series only.</summary>
    Level,

    /// <summary>A rate, a percentage or a concentration. It is never added up.</summary>
    Rate,
}

/// <summary>What paths and questions need to know of a series, besides its values and its forecast.</summary>
internal sealed record SeriesFacts(LocationCode Code, Measure Measure)
{
    /// <summary>Whether its values are whole numbers, so that its draws are too.</summary>
    public bool IsWhole { get; init; }

    /// <summary>The highest value that it can take, such as 100 for a percentage.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    /// <summary>If it is a total, the series that it is the sum of, none of which is a total itself.</summary>
    public IReadOnlyList<LocationCode> Parts { get; init; } = [];

    /// <summary>Its newest value in each column of limits, by the column's name as the user typed it.</summary>
    public IReadOnlyDictionary<string, double> Limits { get; init; } = new Dictionary<string, double>();
}
