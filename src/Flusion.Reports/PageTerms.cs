namespace Flusion.Reports;

/// <summary>The words by which a page calls what is forecast.</summary>
/// <param name="Heading">Above a menu or a column of names: "Place", or the user's own "County".</param>
/// <param name="Plural">Several of them, within a sentence.</param>
/// <param name="IsHub">Whether the reader knows a hub's terms, such as round and horizon.</param>
internal sealed record PageTerms(PageText Heading, Message Plural, bool IsHub)
{
    public static PageTerms Hub { get; } = new("Place", Message.Verbatim("places"), IsHub: true);

    /// <summary>For a user's table whose series differ by a column, if they do.</summary>
    public static PageTerms OfTable(string? groupName)
    {
        var heading = groupName is null ? new Message("page-series") : Message.Verbatim(groupName.Capitalised());
        return new PageTerms(heading, new Message("page-series-plural"), IsHub: false);
    }
}
