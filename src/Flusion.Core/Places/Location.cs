namespace Flusion.Core;

/// <summary>How large a part of a country a place is.</summary>
public enum SpatialScale
{
    /// <summary>The smallest unit that is forecast: a US state, an Italian region.</summary>
    State,

    /// <summary>A group of those units, such as an HHS region.</summary>
    Region,

    /// <summary>The whole country.</summary>
    Nation,
}

/// <summary>A place and the undated facts about it.</summary>
/// <param name="Code">The hub's code for it.</param>
/// <param name="Name">Its name, for people.</param>
public sealed record Location(LocationCode Code, string Name)
{
    /// <summary>A short form such as <c>CA</c>, if it has one.</summary>
    public string? Abbreviation { get; init; }

    /// <summary>Residents, if known.</summary>
    public double? Population { get; init; }

    /// <summary>How large a part of the country it is.</summary>
    public SpatialScale Scale { get; init; }

    /// <summary>The group that it belongs to, if any.</summary>
    public LocationCode? Region { get; init; }

    /// <summary>Other names that data sources use for it.</summary>
    internal IReadOnlyList<string> Aliases { get; init; } = [];
}
