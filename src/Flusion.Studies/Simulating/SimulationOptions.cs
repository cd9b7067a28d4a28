using Flusion.IO.Outbreaks;
using Flusion.IO.Text;
using Flusion.Simulation.Agents;

namespace Flusion.Studies.Simulating;

/// <summary>One outbreak of a design.</summary>
/// <param name="Number">Its name in the file.</param>
/// <param name="Replicate">
/// Counts from 0. Outbreaks of one replicate share their population and their random numbers.
/// </param>
/// <param name="Scenario">Its disease and mobility.</param>
internal sealed record PlannedOutbreak(int Number, int Replicate, Scenario Scenario);

/// <summary>
/// A design of simulated outbreaks. The defaults are the 81 diseases under 4 mobility patterns of Béchade, Lundh and
/// Gerlee.
/// </summary>
internal sealed record SimulationOptions
{
    /// <summary>An agent takes about 350 bytes.</summary>
    public const int MostAgents = 50_000_000;

    public int Agents { get; init; } = 1_000_000;

    /// <summary>The disease before any variation, the days and the first cases. Its mobility is not used.</summary>
    public Scenario Baseline { get; init; } = new(new Disease(), MobilityPattern.Constant);

    /// <summary>Each is doubled, halved and kept, in every combination.</summary>
    public IReadOnlyList<DiseaseFactor> Varied { get; init; } = DiseaseFactor.OfStudy;

    /// <summary>Names of patterns, or files; all built-in patterns if empty.</summary>
    public IReadOnlyList<string> Mobility { get; init; } = [];

    public int Replicates { get; init; } = 1;

    public int Seed { get; init; } = 1;

    public TextOptions Text { get; init; } = TextOptions.Default;

    public Seed SeedOf(int replicate) => new((ulong)Seed + (ulong)replicate);

    public void Check()
    {
        if (Agents > MostAgents || Baseline.Days > OutbreakFile.MostDays)
        {
            throw new InputException(
                $"The simulator takes up to {Wording.Count(MostAgents, "agent")} and "
                    + $"{Wording.Count(OutbreakFile.MostDays, "day")}.",
                "Lower --agents or --days."
            );
        }

        if (Baseline.FirstInfected > Agents)
        {
            throw new InputException(
                $"{Baseline.FirstInfected} agents cannot be infected among {Agents}.",
                "Lower --infected or raise --agents."
            );
        }
    }

    public IReadOnlyList<PlannedOutbreak> Plan()
    {
        Check();
        var builtIn = MobilityPattern.BuiltIn(Baseline.Days);
        var patterns =
            Mobility.Count == 0 ? builtIn : [.. Mobility.Distinct().Select(name => PatternNamed(name, builtIn))];
        if (Math.Pow(3, Varied.Count) * patterns.Count * Replicates * Baseline.Days >= InputLimits.Rows)
        {
            throw new InputException(
                $"The design has more than {Wording.Count(InputLimits.Rows, "day")} in all, "
                    + "which the lab could not read.",
                "Vary fewer properties, or lower --replicates."
            );
        }

        var scenarios =
            from replicate in Enumerable.Range(0, Replicates)
            from pattern in patterns
            from disease in Baseline.Disease.Variants(Varied)
            select (Replicate: replicate, Scenario: Baseline with { Disease = disease, Mobility = pattern });
        return
        [
            .. scenarios.Select((planned, number) => new PlannedOutbreak(number, planned.Replicate, planned.Scenario)),
        ];
    }

    private MobilityPattern PatternNamed(string name, IReadOnlyList<MobilityPattern> builtIn) =>
        builtIn.FirstOrDefault(pattern => pattern.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? (
            Path.HasExtension(name) || name.Contains('/', StringComparison.Ordinal)
                ? new MobilityPattern(Path.GetFileName(name), MobilityFile.Read(name, Text))
                : throw new InputException(
                    $"\"{name}\" is not a mobility pattern.",
                    $"Choose from {Wording.List(builtIn.Select(pattern => pattern.Name))}, "
                        + "or give a file such as mobility.csv."
                )
        );
}
