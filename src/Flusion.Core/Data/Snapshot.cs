namespace Flusion.Core;

/// <summary>What was known in a round. A model sees this and nothing else.</summary>
public sealed record Snapshot
{
    /// <summary>Collects signals, and drops whatever they hold past the round's cut-off.</summary>
    public Snapshot(Round round, EpiCalendar calendar, Geography geography, IEnumerable<Signal> signals)
    {
        Round = round;
        Calendar = calendar;
        Geography = geography;
        Signals = signals.ToDictionary(
            signal => signal.Name,
            signal => signal.Map((_, series) => series.Through(round.Cutoff))
        );
    }

    /// <summary>The round.</summary>
    public Round Round { get; }

    /// <summary>How days fall into weeks and seasons.</summary>
    public EpiCalendar Calendar { get; }

    /// <summary>The places.</summary>
    public Geography Geography { get; }

    /// <summary>Each signal that has data, by name, in its published units.</summary>
    public IReadOnlyDictionary<string, Signal> Signals { get; private init; }

    /// <summary>Each signal's visible releases, oldest first, from which revisions can be learnt.</summary>
    internal IReadOnlyDictionary<string, IReadOnlyList<Release>> Releases { get; init; } =
        new Dictionary<string, IReadOnlyList<Release>>();

    /// <summary>
    /// By the signal being forecast, those that may move before it. A table's may run past the cut-off, but only with
    /// values that were known in this round.
    /// </summary>
    internal IReadOnlyDictionary<string, IReadOnlyList<Signal>> Leading { get; init; } =
        new Dictionary<string, IReadOnlyList<Signal>>();

    /// <summary>The files that contributed.</summary>
    internal IReadOnlyList<InputFile> Inputs { get; init; } = [];

    /// <summary>Whether values come from releases published after the cut-off.</summary>
    internal bool UsesFinalData { get; init; }

    /// <summary>The signals whose likely reporting errors have been replaced, so that no model does it again.</summary>
    internal IReadOnlyList<string> JudgedSignals { get; init; } = [];

    /// <summary>The same snapshot with one signal added or replaced.</summary>
    internal Snapshot With(Signal signal) =>
        this with
        {
            Signals = new Dictionary<string, Signal>(Signals)
            {
                [signal.Name] = signal.Map((_, series) => series.Through(Round.Cutoff)),
            },
        };
}
