using Flusion.IO.Text;

namespace Flusion.Studies.Lab;

/// <summary>
/// What a run of the lab compares, and how. The defaults are the protocol of Béchade, Lundh and Gerlee.
/// </summary>
/// <param name="Outbreaks">The file of outbreaks, or of one real series.</param>
internal sealed record LabOptions(string Outbreaks)
{
    public const string Preset = "lab";
    public const int StudyPopulation = 1_000_000;

    /// <summary>Outbreaks to train on. If left out, half of <see cref="Outbreaks"/> are.</summary>
    public string? Training { get; init; }

    /// <summary>Names of models, ensembles and groups of them; all if empty.</summary>
    public IReadOnlyList<string> Models { get; init; } = [];

    public bool Published { get; init; }

    public int Population { get; init; } = StudyPopulation;

    public int TrainingPopulation { get; init; } = StudyPopulation;

    /// <summary>The days from one origin to the next, and before the first.</summary>
    public int OriginDays { get; init; } = 20;

    /// <summary>In days, rising.</summary>
    public IReadOnlyList<int> Horizons { get; init; } = [7, 14];

    /// <summary>An origin with fewer patients than this is forecast, but not ranked.</summary>
    public int MinPatients { get; init; } = 10;

    /// <summary>The days between samples of the covariates, in the experiment with thinned inputs.</summary>
    public IReadOnlyList<int> Thinning { get; init; } = [6, 11, 16, 21, 26, 31];

    /// <summary>The mean generation time for Cori's method. Its standard deviation is three quarters of that.</summary>
    public double GenerationDays { get; init; } = 4;

    public int Seed { get; init; } = 1;

    public Seed RunSeed => new((ulong)Seed);

    public TextOptions Text { get; init; } = TextOptions.Default;

    /// <summary>The origins whose every horizon falls within an outbreak.</summary>
    public IEnumerable<int> OriginsOf(Outbreak outbreak) =>
        Enumerable
            .Range(1, Math.Max(0, outbreak.Days - Horizons[^1]) / OriginDays)
            .Select(number => number * OriginDays);
}
