namespace Flusion.Evaluation;

/// <summary>How many rivals had a lower, the same and a higher loss. Each kind of rank is made from these.</summary>
internal readonly record struct RivalCounts(int Better, int Tied, int Worse)
{
    public int Total => Better + Tied + Worse;

    /// <param name="losses">Every model's loss, <paramref name="own"/> included. NaN counts as absent.</param>
    /// <param name="own">The loss of the model that is ranked.</param>
    /// <param name="tolerance">Losses that differ by at most this share of the smaller are tied.</param>
    public static RivalCounts Among(ReadOnlySpan<double> losses, double own, double tolerance = 0)
    {
        var better = 0;
        var equal = 0;
        var worse = 0;
        foreach (var loss in losses)
        {
            var margin = tolerance * Math.Min(Math.Abs(loss), Math.Abs(own));
            if (loss == own || (double.IsFinite(margin) && Math.Abs(loss - own) <= margin))
            {
                equal++;
            }
            else if (loss < own)
            {
                better++;
            }
            else if (loss > own)
            {
                worse++;
            }
        }

        return new RivalCounts(better, Math.Max(0, equal - 1), worse);
    }
}
