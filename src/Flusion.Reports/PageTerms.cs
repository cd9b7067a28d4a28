namespace Flusion.Reports;

/// <summary>The words by which a page calls what is forecast.</summary>
/// <param name="Heading">Above a menu or a column of names: "Place", or the user's own "County".</param>
/// <param name="Place">One of them, within a sentence.</param>
/// <param name="Places">Several of them.</param>
/// <param name="IsHub">Whether the reader knows a hub's terms, such as round and horizon.</param>
internal sealed record PageTerms(string Heading, string Place, string Places, bool IsHub)
{
    public static PageTerms Hub { get; } = new("Place", "place", "places", IsHub: true);

    /// <summary>For a user's table whose series differ by a column, if they do.</summary>
    public static PageTerms OfTable(string? groupName) =>
        new(groupName?.Capitalised() ?? "Series", "series", "series", IsHub: false);
}
