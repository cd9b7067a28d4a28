namespace Flusion.Reports;

/// <summary>The first screen of a forecast's page: what is expected, and what needs a look.</summary>
/// <param name="Headline">The result in a few words.</param>
/// <param name="Paragraphs">What is expected, the main quantity first.</param>
internal sealed record Briefing(string Headline, IReadOnlyList<string> Paragraphs)
{
    public string TrendsHeading { get; init; } = "";

    /// <summary>From rising to falling.</summary>
    public IReadOnlyList<TrendGroup> Trends { get; init; } = [];

    /// <summary>How earlier forecasts did, if that is known.</summary>
    public Passage? Record { get; init; }

    /// <summary>What needs a look, worst first.</summary>
    public IReadOnlyList<Concern> Concerns { get; init; } = [];

    /// <summary>What is good to know but needs no look, such as how a table was read. It is folded away.</summary>
    public Passage? Background { get; init; }

    /// <summary>What to write in the configuration or on the command line. It is folded away.</summary>
    public Passage? Advice { get; init; }
}

/// <summary>A few sentences under a heading.</summary>
internal sealed record Passage(string Heading, IReadOnlyList<string> Lines);

/// <summary>The series that share a trend.</summary>
/// <param name="Trend">The trend.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Named">The first few, the strongest change first.</param>
internal sealed record TrendGroup(Trend Trend, int Count, IReadOnlyList<NamedPlace> Named);

/// <summary>A name that leads to the place's chart, and its expected change if that is worth telling.</summary>
internal sealed record NamedPlace(Location Place, string? Change);
