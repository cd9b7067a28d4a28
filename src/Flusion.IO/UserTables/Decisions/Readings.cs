namespace Flusion.IO.UserTables;

/// <summary>What a clue to the right reading rests on, the strongest first.</summary>
internal enum Ground
{
    /// <summary>What the cells show.</summary>
    Content,

    /// <summary>What a column or a label is called.</summary>
    Name,

    /// <summary>What is usual where the table shows nothing.</summary>
    Convention,
}

/// <summary>
/// The one method by which the reader decides anything. The plausible readings are listed, those that the table
/// contradicts are ruled out, and each clue narrows the rest: content first, then names, then conventions. A reading
/// wins if it alone is left, and no content or name speaks only for readings that other content set aside.
/// </summary>
internal sealed class Readings<T>
{
    private readonly List<Candidate> candidates = [];
    private readonly List<Clue> clues = [];

    /// <summary>Whether a reading needs a clue to win, and does not win merely by being the only one listed.</summary>
    public bool RequiresClue { get; set; }

    /// <summary>
    /// Lists a reading, with the way in which a user chooses it. Of equals, the first is the likelier.
    /// </summary>
    public void Add(T reading, Choice choice) => candidates.Add(new Candidate(reading, choice));

    /// <summary>Takes readings off the list, so that they are never offered. At least one always stays.</summary>
    public void RuleOut(Func<T, bool> isContradicted)
    {
        if (candidates.Exists(candidate => !isContradicted(candidate.Reading)))
        {
            candidates.RemoveAll(candidate => isContradicted(candidate.Reading));
        }
    }

    public void Favour(Ground ground, Func<T, bool> isFavoured, Message? evidence = null) =>
        clues.Add(new Clue(ground, isFavoured, evidence));

    public void Favour(Ground ground, T favoured, Message? evidence = null) =>
        Favour(ground, reading => EqualityComparer<T>.Default.Equals(reading, favoured), evidence);

    public Verdict<T> Weigh()
    {
        var left = candidates;
        var fitContent = candidates;
        var setAside = new List<Candidate>();
        var isDisputed = false;
        var isUnfounded = RequiresClue;
        Message? evidence = null;
        foreach (var clue in clues.OrderBy(clue => clue.Ground))
        {
            var favoured = candidates.FindAll(candidate => clue.IsFavoured(candidate.Reading));
            var narrowed = left.FindAll(favoured.Contains);
            if (narrowed.Count == 0)
            {
                var opposesContent = favoured.Count > 0 && !fitContent.Exists(favoured.Contains);
                isDisputed |= opposesContent && clue.Ground != Ground.Convention;
                continue;
            }

            evidence = narrowed.Count < left.Count ? clue.Evidence ?? evidence : evidence ?? clue.Evidence;
            isUnfounded = false;
            setAside.InsertRange(0, left.Except(narrowed));
            left = narrowed;
            fitContent = clue.Ground == Ground.Content ? left : fitContent;
        }

        var ranked = left.Concat(setAside).Select(candidate => candidate.Choice).ToList();
        return new Verdict<T>(left[0].Reading, left.Count == 1 && !isDisputed && !isUnfounded, evidence, ranked);
    }

    private sealed record Clue(Ground Ground, Func<T, bool> IsFavoured, Message? Evidence);

    private sealed class Candidate(T reading, Choice choice)
    {
        public T Reading => reading;

        public Choice Choice => choice;
    }
}

/// <summary>The outcome of weighing <see cref="Readings{T}"/>.</summary>
/// <param name="Best">The likeliest reading.</param>
/// <param name="IsClear">Whether it wins, so that the user need not be asked.</param>
/// <param name="Evidence">The clue that decided, if it can be put into words.</param>
/// <param name="Choices">A choice for each reading, the likeliest first.</param>
internal sealed record Verdict<T>(T Best, bool IsClear, Message? Evidence, IReadOnlyList<Choice> Choices)
{
    public InputException Ask(Message question) => new(question) { Choices = Choices };

    /// <param name="chosen">Says that the best reading was taken.</param>
    public Decision ToDecision(Message chosen) => new(chosen, Evidence, [.. Choices.Skip(1)]);

    /// <summary>A decision that needs no note, since it is what anyone would expect of the table.</summary>
    public Decision ToRoutine() =>
        ToDecision(new Message("taken", ("meaning", Choices[0].Meaning))) with
        {
            IsRoutine = true,
        };
}
