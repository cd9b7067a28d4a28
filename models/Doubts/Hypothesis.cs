namespace Flusion.Models.Doubts;

/// <summary>One account of a place's reports up to a step: the newest few are correct, or wrong in one way.</summary>
/// <param name="error">What is wrong with the newest report; null if it is correct.</param>
/// <param name="run">How many reports in a row that holds for, up to <see cref="LongestRun"/>.</param>
internal sealed class Hypothesis(DoubtKind? error, int run)
{
    /// <summary>
    /// Accounts that agree on this many of the newest reports are merged, which keeps the work linear.
    /// </summary>
    public const int LongestRun = 3;

    private readonly List<(Hypothesis Earlier, double Weight)> sources = [];
    private double sourceWeight;

    public DoubtKind? Error => error;

    public int Run => run;

    public TrueLevel Level { get; private set; }

    /// <summary>Its probability given the reports up to its step.</summary>
    public double Weight { get; set; }

    /// <summary>Its probability given all reports, once the later steps have passed theirs back.</summary>
    public double Posterior { get; set; }

    public static Hypothesis First(TrueLevel level) => new(null, LongestRun) { Level = level, Weight = 1 };

    /// <summary>Adds one way of getting here from the step before.</summary>
    public void Add(Hypothesis earlier, double probability, TrueLevel level)
    {
        var weight = earlier.Weight * probability;
        sources.Add((earlier, weight));
        sourceWeight += weight;
        Weight = sourceWeight;
        Level = sources.Count == 1 ? level : Level.Blend(level, weight / sourceWeight);
    }

    public void PassPosteriorBack()
    {
        foreach (var (earlier, weight) in sources)
        {
            earlier.Posterior += Posterior * weight / sourceWeight;
        }
    }
}
