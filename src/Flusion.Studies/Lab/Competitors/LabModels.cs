namespace Flusion.Studies.Lab;

/// <summary>The competitors of a run.</summary>
/// <param name="Members">The models, which are also the members of every ensemble.</param>
/// <param name="Ensembles">The ensembles.</param>
internal sealed record LabModels(IReadOnlyList<LabModel> Members, IReadOnlyList<LabModel> Ensembles)
{
    public IReadOnlyList<string> MemberNames { get; } = [.. Members.Select(member => member.Name)];

    public IEnumerable<LabModel> All => Members.Concat(Ensembles);

    public bool NeedsTraining => All.Any(model => model.NeedsTraining);

    public bool LearnsWeights => Ensembles.Any(ensemble => ensemble.NeedsTraining);
}
