namespace Flusion.Models.Ensembles;

/// <summary>A task whose outcome is known, with each member's forecast of it at the same levels.</summary>
internal sealed record PastTask(IReadOnlyList<QuantilePrediction> Members, double Observed)
{
    /// <summary>A member that runs away must get no weight, but must not overflow the sums either.</summary>
    public static double Tamed(double value) => Math.Clamp(value, -1e15, 1e15);
}
