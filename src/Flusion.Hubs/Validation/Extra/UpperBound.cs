using Flusion.IO.Surveillance;

namespace Flusion.Hubs.Validation;

/// <summary>Where a hub keeps its populations.</summary>
/// <param name="File">A path within the hub.</param>
/// <param name="PopulationColumn">Its column of populations.</param>
/// <param name="LocationColumn">The column of places, in that file and in a submission.</param>
internal sealed record PopulationSource(string File, string PopulationColumn, string LocationColumn)
{
    /// <summary>Empty if the hub's folder lacks the file.</summary>
    public IReadOnlyDictionary<LocationCode, double> Read(string hubFolder) =>
        HubPlaces.Populations(hubFolder, File, PopulationColumn, LocationColumn);
}

/// <summary>A limit on values that a hub sets in <c>validations.yml</c>.</summary>
/// <param name="Rows">The rows that it holds for.</param>
/// <param name="Limit">The limit itself or, with <see cref="Populations"/>, the share of a place's population.</param>
internal sealed record UpperBound(RowFilter Rows, double Limit)
{
    /// <summary>Null if it holds for every output type.</summary>
    public IReadOnlyList<string>? OutputTypes { get; init; }

    public PopulationSource? Populations { get; init; }

    /// <summary>Whether a value equal to the limit fails.</summary>
    public bool IsStrict { get; init; }

    public bool HoldsFor(string? outputType, Func<string, string?> cellOf) =>
        OutputTypes?.Contains(outputType) != false && Rows.Selects(cellOf);

    /// <summary>The highest value that passes.</summary>
    /// <param name="population">The place's population; 1 for a limit that does not depend on it.</param>
    public double HighestValue(double population = 1) =>
        IsStrict ? Math.BitDecrement(Limit * population) : Limit * population;
}
