namespace Flusion.Pipeline.Ensembles;

/// <summary>The weights that an ensemble's key <c>weights:</c> states. A member that it does not name has 1.</summary>
internal sealed record FixedWeights(IReadOnlyDictionary<string, double> ByMember) : IWeightRule
{
    public bool Learns => false;

    public double Of(string member) => ByMember.GetValueOrDefault(member, 1);

    public Weighting Weigh(TrackRecord record) => new([.. record.Members.Select(Of)]);
}
