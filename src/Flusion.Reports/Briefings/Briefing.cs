namespace Flusion.Reports;

/// <summary>The first screen of a forecast's page: what is expected, and what needs a look.</summary>
/// <param name="Headline">The result in a few words.</param>
/// <param name="Paragraphs">The sentences that say what is expected, those of the main quantity first.</param>
internal sealed record Briefing(Message Headline, IReadOnlyList<IReadOnlyList<Message>> Paragraphs)
{
    public Message? TrendsHeading { get; init; }

    /// <summary>From rising to falling.</summary>
    public IReadOnlyList<TrendGroup> Trends { get; init; } = [];

    /// <summary>For each kind of question, a line for each series, the one that matters most first.</summary>
    public IReadOnlyList<Passage> Answers { get; init; } = [];

    /// <summary>Further panels, such as how earlier forecasts did.</summary>
    public IReadOnlyList<Passage> Passages { get; init; } = [];

    /// <summary>What needs a look, worst first. The advice of these messages is folded away.</summary>
    public IReadOnlyList<Message> Concerns { get; init; } = [];

    /// <summary>What is good to know but needs no look, such as how a table was read. It is folded away.</summary>
    public Passage? Background { get; init; }
}

/// <summary>A few short paragraphs or items under a heading.</summary>
internal sealed record Passage(Message Heading, IReadOnlyList<Message> Lines)
{
    /// <summary>Sentences as one line; none if there is no sentence.</summary>
    public static IReadOnlyList<Message> Line(IEnumerable<Message> sentences) =>
        sentences.ToList() is { Count: > 0 } all ? [new Message("sentences", ("sentences", all))] : [];

    /// <summary>Sentences in smaller print, such as how a result was found.</summary>
    public IReadOnlyList<Message> Remarks { get; init; } = [];
}

/// <summary>The series that share a trend.</summary>
/// <param name="Trend">The trend.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Named">The first few, the strongest change first.</param>
internal sealed record TrendGroup(Trend Trend, int Count, IReadOnlyList<NamedPlace> Named);

/// <summary>A name that leads to the place's chart, and its expected change if that is worth telling.</summary>
internal sealed record NamedPlace(Location Place, Message? Change);
