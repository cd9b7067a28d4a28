namespace Flusion.Evaluation;

/// <summary>How many rivals had a lower, the same and a higher loss. Each kind of rank is made from these.</summary>
internal readonly record struct RivalCounts(int Better, int Tied, int Worse)
{
    public int Total => Better + Tied + Worse;

    /// <param name="losses">Every model's loss, <paramref name="own"/> included. NaN counts as absent.</param>
    /// <param name="own">The loss of the model that is ranked.</param>
    public static RivalCounts Among(ReadOnlySpan<double> losses, double own)
    {
        var better = 0;
        var equal = 0;
        var worse = 0;
        foreach (var loss in losses)
        {
            better += loss < own ? 1 : 0;
            equal += loss == own ? 1 : 0;
            worse += loss > own ? 1 : 0;
        }

        return new RivalCounts(better, Math.Max(0, equal - 1), worse);
    }
}
