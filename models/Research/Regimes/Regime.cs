namespace Flusion.Models.Research.Regimes;

/// <summary>
/// A stage of an epidemic, by its effective reproduction number (Béchade, Lundh and Gerlee, Table 3).
/// </summary>
/// <param name="Name">Its name in tables.</param>
/// <param name="Below">It holds from the bound of the stage before up to this R_eff.</param>
internal sealed record Regime(string Name, double Below)
{
    public static IReadOnlyList<Regime> All { get; } =
    [
        new("minimal", 0.5),
        new("low", 0.8),
        new("stable", 1.2),
        new("high", 3),
        new("very_high", double.PositiveInfinity),
    ];

    public static Regime Of(double reproduction) =>
        All.FirstOrDefault(regime => reproduction < regime.Below) ?? All[^1];

    public override string ToString() => Name;
}
