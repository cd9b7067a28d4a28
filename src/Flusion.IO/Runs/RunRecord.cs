using System.Text.Json.Serialization;

namespace Flusion.IO.Runs;

/// <summary>
/// Says how one finished piece of a run was made. It is written after the piece's files, so a piece with a record is
/// whole. It holds no time and no absolute path: the same run gives the same bytes anywhere.
/// </summary>
internal sealed record RunRecord
{
    public const int CurrentFormat = 1;

    public int FormatVersion { get; init; } = CurrentFormat;

    /// <summary>The release of Flusion.</summary>
    public required string Version { get; init; }

    /// <summary>A checksum of all that the outputs depend on.</summary>
    public required string Fingerprint { get; init; }

    public int Seed { get; init; }

    /// <summary>The resolved configuration, below the run's folder.</summary>
    public string? Configuration { get; init; }

    /// <summary>For a table, the options that repeat the run together with that configuration.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Arguments { get; init; }

    public DateOnly? ReferenceDate { get; init; }

    /// <summary>Whether the forecast saw values that were revised after its cut-off.</summary>
    public bool FinalData { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What was reported and what was used, wherever a value was doubted; null if none was.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<RecordedDoubt>? DoubtfulValues { get; init; }

    public IReadOnlyList<InputFile> Inputs { get; init; } = [];

    /// <summary>The rules and populations that a submission was made for, below the hub's folder.</summary>
    public IReadOnlyList<InputFile> Hub { get; init; } = [];

    /// <summary>The files of the piece, below the run's folder.</summary>
    public IReadOnlyList<InputFile> Outputs { get; init; } = [];
}
