namespace Flusion.Simulation.Agents;

/// <summary>
/// A property of the disease that can be scaled: the mean of a duration, or a chance. The names are Covasim's.
/// </summary>
internal sealed record DiseaseFactor(string Name)
{
    public static DiseaseFactor ExposedToInfectious { get; } = new("exp2inf");

    public static DiseaseFactor InfectiousToSymptomatic { get; } = new("inf2sym");

    public static DiseaseFactor SymptomaticToSevere { get; } = new("sym2sev");

    public static DiseaseFactor SevereToCritical { get; } = new("sev2crit");

    public static DiseaseFactor AsymptomaticToRecovered { get; } = new("asym2rec");

    public static DiseaseFactor MildToRecovered { get; } = new("mild2rec");

    public static DiseaseFactor SevereToRecovered { get; } = new("sev2rec");

    public static DiseaseFactor CriticalToRecovered { get; } = new("crit2rec");

    public static DiseaseFactor CriticalToDead { get; } = new("crit2die");

    public static DiseaseFactor SymptomChance { get; } = new("rel_symp_prob");

    public static DiseaseFactor SevereChance { get; } = new("rel_severe_prob");

    public static DiseaseFactor CriticalChance { get; } = new("rel_crit_prob");

    public static DiseaseFactor DeathChance { get; } = new("rel_death_prob");

    public static IReadOnlyList<DiseaseFactor> All { get; } =
    [
        ExposedToInfectious,
        InfectiousToSymptomatic,
        SymptomaticToSevere,
        SevereToCritical,
        AsymptomaticToRecovered,
        MildToRecovered,
        SevereToRecovered,
        CriticalToRecovered,
        CriticalToDead,
        SymptomChance,
        SevereChance,
        CriticalChance,
        DeathChance,
    ];

    /// <summary>The four that the study by Béchade, Lundh and Gerlee varied, in its order.</summary>
    public static IReadOnlyList<DiseaseFactor> OfStudy { get; } =
    [SymptomaticToSevere, AsymptomaticToRecovered, SymptomChance, SevereChance];

    public static DiseaseFactor Parse(string name) =>
        All.FirstOrDefault(factor => factor.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"\"{name}\" is not a property of the disease.",
            $"Choose from {Wording.List(All, All.Count)}."
        );

    public override string ToString() => Name;
}
