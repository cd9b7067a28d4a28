using Flusion.Evaluation;

namespace Flusion.Pipeline.Scoring;

/// <summary>The tables that <c>score</c> can print.</summary>
internal enum ScoreView
{
    Summary,
    Parts,
    Coverage,
    Quantiles,
    Ranks,
    GroupRanks,
    Pairs,
    Tasks,
}

/// <summary>The tasks on which models are scored.</summary>
internal enum TaskSet
{
    /// <summary>Each model on all that it forecast.</summary>
    All,

    /// <summary>Those that the baseline forecast.</summary>
    Baseline,

    /// <summary>Those that every model forecast.</summary>
    Shared,
}

/// <summary>How to score, and what to show.</summary>
internal sealed record ScoreOptions
{
    /// <summary>The columns to group by, as the user typed them.</summary>
    public IReadOnlyList<string> By { get; init; } = [];

    public IReadOnlyList<ScoreScale> Scales { get; init; } = [ScoreScale.Natural];

    public Scorer Scorer { get; init; } = new();

    /// <summary>The order of categories, lowest first, for targets whose names and hub give none.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    public TaskSet Tasks { get; init; }

    public ScoreView View { get; init; }

    /// <summary>Whether the summary has only the columns that fit a screen.</summary>
    public bool IsBrief { get; init; }

    /// <summary>What ranks and pairs compare; each group's main metric if null.</summary>
    public Metric? Metric { get; init; }

    public PairTest Test { get; init; }

    public Seed Seed { get; init; }
}
