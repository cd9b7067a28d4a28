using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>
/// A file for a hubverse hub. It may lie outside the hub, and is then judged as if its folder were copied there.
/// </summary>
/// <param name="path">The file.</param>
/// <param name="hub">The hub's rules.</param>
/// <param name="derivedTaskIds">Replaces the configuration's list, if given.</param>
internal sealed class HubSubmission(
    string path,
    Lazy<HubConfiguration> hub,
    IReadOnlyList<string>? derivedTaskIds = null
) : SubmittedFile(path)
{
    private readonly Dictionary<RowGroup, TaskMatch> matches = new(ReferenceEqualityComparer.Instance);

    public HubConfiguration Hub => hub.Value;

    /// <summary>Null if the file's name has not the hub's form.</summary>
    public SubmissionName? ParsedName => field ??= SubmissionName.Parse(FileName);

    public SubmissionName Name => ParsedName ?? throw new InvalidOperationException("file_name has not passed.");

    public RoundDefinition Round =>
        field ??= Hub.FindRound(Name.RoundId) ?? throw new InvalidOperationException("round_id_valid has not passed.");

    public override IReadOnlyList<string> TaskColumns => Round.TaskIds;

    public override (string Type, string Id, string Value) OutputColumns =>
        (RoundDefinition.OutputTypeColumn, RoundDefinition.OutputIdColumn, RoundDefinition.ValueColumn);

    public IReadOnlyList<string> DerivedColumns =>
        field ??= [.. (derivedTaskIds ?? Round.DerivedTaskIds).Intersect(TaskColumns)];

    /// <summary>The positions in <see cref="TaskColumns"/> of the task ids that are not derived.</summary>
    public IReadOnlyList<int> FreeColumns =>
        field ??= [
            .. Enumerable.Range(0, TaskColumns.Count).Where(index => !DerivedColumns.Contains(TaskColumns[index])),
        ];

    /// <summary>The samples of each model task that has any.</summary>
    public IReadOnlyList<SampleSet> Samples => field ??= SampleSet.AllOf(this);

    /// <summary>The model task that allows a group's rows or, failing that, comes nearest to it.</summary>
    public TaskMatch MatchOf(RowGroup group) =>
        matches.TryGetValue(group, out var match) ? match : matches[group] = TaskMatch.Best(this, group);

    public override OutputType? TypeOf(RowGroup group) => MatchOf(group).Output?.Type;

    public override double PositionOf(RowGroup group, int row) => MatchOf(group).Output?.Ids.IndexOf(IdOf(row)) ?? 0;
}
