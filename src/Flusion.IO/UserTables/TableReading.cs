namespace Flusion.IO.UserTables;

/// <summary>A choice that the reader made where a table could be read in more than one way.</summary>
/// <param name="Chosen">The reading that was taken, as a sentence.</param>
/// <param name="Evidence">What in the table speaks for it, as a sentence; null for a mere convention.</param>
/// <param name="Alternatives">The other readings, the likeliest first.</param>
internal sealed record Decision(Message Chosen, Message? Evidence, params IReadOnlyList<Choice> Alternatives)
{
    /// <summary>
    /// Whether it needs no note, because the summary or a warning says it, or anyone would expect it.
    /// </summary>
    public bool IsRoutine { get; init; }

    /// <summary>The choice, the evidence and the way to each alternative, as one note.</summary>
    public Message AsNote()
    {
        var ways = Alternatives.Select(choice => new Message(
            "choice",
            ("meaning", choice.Meaning),
            ("settings", choice.Settings)
        ));
        List<Message> sentences = Evidence is null ? [Chosen, .. ways] : [Chosen, Evidence, .. ways];
        return new Message("sentences", ("sentences", sentences));
    }
}

/// <summary>Rows of a table that were not used, for one reason.</summary>
/// <param name="Count">How many.</param>
/// <param name="First">Where the first stands.</param>
/// <param name="Reason">Why, as a clause.</param>
internal sealed record RowsLeftOut(int Count, SourceLine First, Message Reason)
{
    /// <summary>Whether they are single cells, as they are where the dates run across the columns.</summary>
    public bool AreCells { get; init; }

    public Message AsNote()
    {
        var first = First with { File = Path.GetFileName(First.File) };
        (string, object?)[] facts = [("count", Count), ("first", first), ("reason", Reason)];
        return AreCells ? new Message("cells-left-out", facts) : new Message("rows-left-out", facts);
    }
}

/// <summary>What the reader of a table has to tell its user.</summary>
/// <param name="Summary">As in "12 series by County, weekly, 2022-08-06 to 2025-01-18, counts in Admissions".</param>
internal sealed record TableReading(Message Summary)
{
    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    /// <summary>What else was done, which leaves nothing to choose.</summary>
    public IReadOnlyList<Message> Remarks { get; init; } = [];

    /// <summary>What was left out or looks wrong.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>What became of every column and every row, in sentences.</summary>
    public IReadOnlyList<Message> Account { get; init; } = [];

    /// <summary>The decisions that are not routine, and the remarks, for a front end that shows only text.</summary>
    public IReadOnlyList<Message> Notes =>
        [.. Decisions.Where(decision => !decision.IsRoutine).Select(decision => decision.AsNote()), .. Remarks];
}
