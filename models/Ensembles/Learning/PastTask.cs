namespace Flusion.Models.Ensembles;

/// <summary>A task whose outcome is known, with each member's forecast of it at the same levels.</summary>
internal sealed record PastTask(IReadOnlyList<QuantilePrediction> Members, double Observed)
{
    /// <summary>Keeps the huge values of a member that diverges from overflowing the sums of squares.</summary>
    public static double Bounded(double value) => Math.Clamp(value, -1e15, 1e15);
}
